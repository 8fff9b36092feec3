// coffer-fuzz                           lists the targets
// coffer-fuzz TARGET --seed FOLDER      writes a target's seeds
// coffer-fuzz TARGET [ARGUMENT...]      runs libFuzzer

#include "tests/fuzz/targets/target.h"
#include "tests/support/fixtures.h"

#include <QCoreApplication>

#include <iostream>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerRunDriver(int *argc, char ***argv, int (*run)(const quint8 *, size_t));

int main(int argc, char **argv)
{
    using namespace coffer;

    int qtArgumentCount = 1;
    const QCoreApplication application(qtArgumentCount, argv);
    const fuzz::Targets targets = fuzz::allTargets();
    if (argc == 1) {
        for (const fuzz::Target &target : targets)
            std::cout << target.name << '\n';
        return 0;
    }
    static const auto chosen = std::ranges::find(targets, argv[1], &fuzz::Target::name);
    if (chosen == targets.end()) {
        std::cerr << "There is no target " << argv[1] << ".\n";
        return 2;
    }
    if (argc == 4 && std::string_view(argv[2]) == "--seed") {
        int number = 0;
        for (const QByteArray &seed : chosen->seeds())
            testing::writeFile(QString::fromLocal8Bit(argv[3]) + u"/seed" + QString::number(++number), seed);
        return 0;
    }

    argv[1] = argv[0];
    --argc;
    ++argv;
    return LLVMFuzzerRunDriver(&argc, &argv, [](const quint8 *data, size_t size) {
        std::ignore = chosen->run(asChars({data, size}).toByteArray());
        return 0;
    });
}
