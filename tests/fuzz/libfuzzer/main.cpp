// coffer-fuzz                           lists the targets
// coffer-fuzz TARGET --seed FOLDER      writes a target's seeds
// coffer-fuzz TARGET [ARGUMENT...]      runs libFuzzer

#include "tests/fuzz/targets/target.h"
#include "tests/support/fixtures.h"

#include <QCoreApplication>

#include <iostream>

using namespace coffer;

namespace {

fuzz::Target chosen;

/// Returns the exit status, or nothing if fuzzing is to follow.
std::optional<int> chooseTarget(const QStringList &arguments)
{
    const fuzz::Targets targets = fuzz::allTargets();
    if (arguments.isEmpty()) {
        for (const fuzz::Target &target : targets)
            std::cout << target.name << '\n';
        return 0;
    }
    const auto found = std::ranges::find(targets, arguments[0].toStdString(), &fuzz::Target::name);
    if (found == targets.end()) {
        std::cerr << "There is no target " << arguments[0].toStdString() << ".\n";
        return 2;
    }
    chosen = *found;
    if (arguments.size() != 3 || arguments[1] != u"--seed")
        return std::nullopt;
    int number = 0;
    for (const QByteArray &seed : chosen.seeds())
        testing::writeFile(u"%1/seed%2"_s.arg(arguments[2], QString::number(++number)), seed);
    return 0;
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names
extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    static int argumentCount = *argc;
    // Never destroyed, since libFuzzer ends the process with threads still running.
    static const auto *const application = new QCoreApplication(argumentCount, *argv);
    Q_UNUSED(application)
    if (const std::optional<int> status = chooseTarget(QCoreApplication::arguments().mid(1)))
        std::exit(*status); // NOLINT(concurrency-mt-unsafe): libFuzzer has not started its threads
    (*argv)[1] = (*argv)[0];
    --*argc;
    ++*argv;
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const quint8 *data, size_t size)
{
    std::ignore = chosen.run(asChars({data, size}).toByteArray());
    return 0;
}
// NOLINTEND(readability-identifier-naming)
