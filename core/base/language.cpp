#include "core/base/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QPointer>
#include <QTranslator>

namespace arcscope {

namespace {

thread_local int englishScopes = 0;

// Ours and Qt's own texts, unless the thread speaks English.
class Translator final : public QTranslator {
public:
    explicit Translator(const QString& code)
        : QTranslator(QCoreApplication::instance())
    {
        std::ignore = m_ours.load(":/translations/arcscope_" + code + ".qm");
        std::ignore = m_qt.load("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }

    QString translate(const char* context, const char* text, const char* sense, int count) const override
    {
        if (englishScopes == 0) {
            for (const QTranslator* local : {&m_ours, &m_qt}) {
                if (QString found = local->translate(context, text, sense, count); !found.isEmpty())
                    return found;
            }
        }
        return {};
    }

    bool isEmpty() const override { return false; }

private:
    QTranslator m_ours;
    QTranslator m_qt;
};

QPointer<Translator> installedTranslator;

bool isOffered(const QString& code)
{
    return std::ranges::find(languages(), code, &Language::code) != languages().end();
}

QString systemLanguage()
{
    for (const QString& name : QLocale::system().uiLanguages()) {
        const QLocale locale(name);
        QString code = locale.script() == QLocale::SimplifiedChineseScript
            ? QString("zh_CN")
            : QLocale::languageToCode(locale.language());
        if (isOffered(code))
            return code;
    }
    return "en";
}

} // namespace

const std::vector<Language>& languages()
{
    static const std::vector<Language> all{
        {"en", "English"}, {"de", "Deutsch"}, {"ja", "日本語"}, {"zh_CN", "简体中文"}};
    return all;
}

void speak(const QString& code)
{
    const QString language = isOffered(code) ? code : systemLanguage();
    const bool systemFits = !isOffered(code) && QLocale::system().language() == QLocale(language).language();
    const QLocale locale = systemFits ? QLocale::system() : QLocale(language);
    // Rates, times and decoded values have a decimal point in every language, as filters do. So a point must
    // never group thousands, and Swiss usage is taken where it would: 57’634 and 6.5.
    QLocale::setDefault(locale.decimalPoint() == "." ? locale
                                                     : QLocale(locale.language(), QLocale::Switzerland));
    delete installedTranslator;
    installedTranslator = new Translator(language);
    QCoreApplication::installTranslator(installedTranslator);
}

InEnglish::InEnglish()
{
    ++englishScopes;
}

bool InEnglish::isActive()
{
    return englishScopes > 0;
}

InEnglish::~InEnglish()
{
    --englishScopes;
}

} // namespace arcscope
