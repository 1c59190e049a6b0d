arcscope_layer(arcscope_gui .)
target_link_libraries(arcscope_gui
    PUBLIC arcscope_device Qt6::Widgets
    PRIVATE Qt6::Svg Qt6::Concurrent QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(arcscope_gui PRIVATE <QAbstractItemView> <QAction> <QApplication> <QBoxLayout> <QDialog>
    <QFuture> <QLabel> <QMouseEvent> <QPainter> <QPushButton> <QSettings> <QTimer> <QToolButton> <QWidget>)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(arcscope_gui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

arcscope_program(arcscope main.cpp arcscope_gui)
