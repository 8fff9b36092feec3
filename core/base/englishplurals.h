#pragma once

#include <QTranslator>

namespace coffer {

/// Makes "1 file" and "2 files" of the source text "%n file(s)". Install it first, so that real translations win.
class EnglishPlurals : public QTranslator
{
public:
    bool isEmpty() const override { return false; }
    QString translate(const char *context, const char *sourceText, const char *disambiguation, int n) const override;
};

} // namespace coffer
