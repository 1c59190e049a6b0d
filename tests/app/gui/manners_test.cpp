// What any desktop program owes its user: it remembers, it always starts, and it works without a mouse.
#include "app/gui/session/capture_controller.h"
#include "app/gui/settings/user_settings.h"
#include "app/gui/theme/theme.h"
#include "app/gui/widgets/view.h"
#include "app/gui/window/layout_memory.h"
#include "app/gui/window/preferences.h"
#include "tests/app/gui/rig.h"
#include "tests/support/process.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QAction>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QScreen>
#include <QSplitter>
#include <QTabWidget>

namespace arcscope::gui {

class MannersTest : public QObject {
    Q_OBJECT

    static bool isControl(const QWidget* widget)
    {
        const QWidget* parent = widget->parentWidget();
        if (qobject_cast<const QComboBox*>(parent) || qobject_cast<const QAbstractSpinBox*>(parent)
            || qobject_cast<const QLineEdit*>(parent) || qobject_cast<const QHeaderView*>(widget)
            || widget->window()->windowType() == Qt::Popup)
            return false;
        return (widget->focusPolicy() & Qt::TabFocus) && !widget->focusProxy()
            && (widget->inherits("QAbstractButton") || widget->inherits("QAbstractItemView")
                || widget->inherits("QAbstractSpinBox") || widget->inherits("QComboBox")
                || widget->inherits("QLineEdit") || widget->inherits("QPlainTextEdit"));
    }

    // A combo box gives its value for a name, so a label has to be looked for.
    static bool isNamed(QWidget* widget)
    {
        const QAccessibleInterface* face = QAccessible::queryAccessibleInterface(widget);
        if (qobject_cast<QComboBox*>(widget))
            return !widget->accessibleName().isEmpty() || !face->relations(QAccessible::Label).isEmpty();
        return !face->text(QAccessible::Name).isEmpty();
    }

    static QString pathOf(const QObject* object)
    {
        const auto* view = qobject_cast<const View*>(object);
        if (view || !object->parent())
            return view ? view->windowTitle() : QString();
        return pathOf(object->parent()) + '/' + object->metaObject()->className();
    }

private Q_SLOTS:
    void aTextFieldDoesNotSwallowTheKeyThatStops()
    {
        // Off screen a field has no use for Ctrl+E, as it has on X11.
        struct GreedyField : QLineEdit {
            using QLineEdit::QLineEdit;
            bool event(QEvent* event) override
            {
                if (event->type() != QEvent::ShortcutOverride)
                    return QLineEdit::event(event);
                event->accept();
                return true;
            }
        };
        Rig rig;
        rig.runScenario(Rig::chattyNetwork());
        EVENTUALLY(rig.rows() > 0);
        auto* field = new GreedyField(rig.window.centralWidget());
        field->show();
        rig.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&rig.window));
        field->setFocus();
        QTest::keyClick(field, Qt::Key_E, Qt::ControlModifier);
        EVENTUALLY(!rig.session.capture().isRunning());
    }

    void keepsTheThemeAndTheLanguage()
    {
        const Rig rig;
        rig.trigger("Preferences…");
        rig.shown<QComboBox>("theme")->setCurrentText("Dark");
        rig.shown<QComboBox>("language")->setCurrentText("Deutsch (model-translated)");
        EVENTUALLY(QApplication::palette().color(QPalette::Window).lightness() < 80);
        QVERIFY(chosenTheme() == Theme::Dark);
        QCOMPARE(chosenLanguage(), "de");
    }

    void leavesRoomForItsTitleBarOnASmallScreen()
    {
        const TestHome home;
        QWidget window;
        restoreLayout(window);
        const int free = window.screen()->availableSize().height() - window.height();
        QVERIFY(free >= 30);
    }

    void remembersItsLayout()
    {
        Rig rig;
        rig.runScenario(Rig::chattyNetwork());
        EVENTUALLY(rig.rows() > 0);
        auto* splitter = rig.shown<QSplitter>("timeline");
        splitter->setSizes({100, 400});
        const QByteArray arranged = splitter->saveState();
        rig.session.capture().stop();
        EVENTUALLY(!rig.session.capture().isRunning());
        QVERIFY(rig.window.close());

        const MainWindow next(rig.session);
        QCOMPARE(next.findChild<QSplitter*>("timeline")->saveState(), arranged);
    }

    void startsWithDamagedSettings_data()
    {
        QTest::addColumn<QVariant>("damage");
        QTest::newRow("bytes") << QVariant(QByteArray(40, '\xff'));
        QTest::newRow("a number") << QVariant(-77777);
        QTest::newRow("a list") << QVariant(QStringList{"", "no", "-1"});
    }

    void startsWithDamagedSettings()
    {
        QFETCH(QVariant, damage);
        Rig rig;
        chooseTheme(Theme::Light);
        QVERIFY(rig.window.close());
        QVERIFY(userSettings().allKeys().size() > 2);
        for (const QString& key : userSettings().allKeys())
            userSettings().setValue(key, damage);

        applyTheme(chosenTheme());
        MainWindow next(rig.session);
        next.show();
        QVERIFY(QTest::qWaitForWindowExposed(&next));
        QVERIFY(next.width() > 600);
    }

    void namesEveryControl()
    {
        Rig rig;
        rig.runScenario(Rig::chattyNetwork());
        EVENTUALLY(rig.rows() > 0);
        QStringList nameless;
        const QList<View*> views = rig.window.findChildren<View*>();
        QVERIFY(views.size() >= 7);
        for (View* view : views) {
            Q_EMIT view->wantsFront();
            const auto showsAControl = [&] {
                return std::ranges::any_of(view->findChildren<QWidget*>(), [](const QWidget* widget) {
                    return widget->isVisible() && isControl(widget);
                });
            };
            QTRY_VERIFY2_WITH_TIMEOUT(showsAControl(), qPrintable(view->windowTitle()), 30'000);
            EVENTUALLY(view->windowTitle() != "Statistics"
                       || rig.shown<QTableView>()); // it is filled by a job
            for (QWidget* widget : rig.window.findChildren<QWidget*>()) {
                if (widget->isVisible() && isControl(widget) && !isNamed(widget))
                    nameless << pathOf(widget);
            }
        }
        QVERIFY2(nameless.isEmpty(), qPrintable(nameless.join('\n')));
    }

    void givesNoKeyTwoMeanings()
    {
        const Rig rig;
        std::map<QKeySequence, QString> meanings;
        for (const QAction* action : rig.window.findChildren<QAction*>()) {
            for (const QKeySequence& key : action->shortcuts()) {
                if (action->shortcutContext() == Qt::WindowShortcut)
                    QVERIFY2(meanings.emplace(key, action->text()).second, qPrintable(key.toString()));
            }
        }
        QCOMPARE(meanings[Qt::CTRL | Qt::Key_E], "&Start");
    }
};

ARCSCOPE_TEST(MannersTest)

} // namespace arcscope::gui

#include "manners_test.moc"
