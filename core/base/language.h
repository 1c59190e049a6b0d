// The language of the texts that Tr::tr() returns. The translations are built into the programs.
#pragma once

#include <QLocale>
#include <QString>

#include <vector>

namespace arcscope {

struct Language {
    QString code; // "de", as in translations/arcscope_de.ts
    QString name; // in that language
};

const std::vector<Language>& languages(); // English first

// Chooses the language of texts and of numbers, for all threads. Call it while there is only one.
// An empty or unknown code stands for the system's choice.
void speak(const QString& code);

// For Tr::tr(): the text in this thread's language, with any %n still in it. The count is -1 when there is
// none.
QString translation(const char* context, const char* text, const char* disambiguation, int count);

// While one exists, texts on its thread are in English. It is for text that goes into a file that programs
// read.
class InEnglish {
public:
    InEnglish();
    ~InEnglish();
    Q_DISABLE_COPY_MOVE(InEnglish)

    static bool isActive();
};

} // namespace arcscope
