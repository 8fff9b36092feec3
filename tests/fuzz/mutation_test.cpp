#include "tests/fuzz/targets/target.h"
#include "tests/support/fixtures.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QRandomGenerator>
#include <QtEndian>

Q_DECLARE_METATYPE(coffer::fuzz::Target)

namespace coffer::fuzz {

namespace {

/// Makes one of the changes that trouble parsers most.
void mutate(QByteArray &bytes, QRandomGenerator &random)
{
    constexpr std::array<quint32, 9> edges{0, 1, 0xFF, 0x7FFF, 0xFFFF, 0x10000, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFF};
    if (bytes.isEmpty())
        return;
    // Headers are at the start, so half of the changes are too.
    const qsizetype position =
        random.bounded(random.bounded(2) == 0 ? bytes.size() : std::min(bytes.size(), qsizetype(160)));
    const qsizetype length = std::min<qsizetype>(1 + random.bounded(16), bytes.size() - position);
    switch (random.bounded(8)) {
    case 0:
        bytes.truncate(position);
        break;
    case 1:
        bytes.remove(position, length);
        break;
    case 2:
        bytes.insert(position, bytes.mid(random.bounded(bytes.size()), length));
        break;
    case 3:
    case 4: {
        const quint32 edge = qToLittleEndian(edges.at(random.bounded(int(edges.size()))));
        std::memcpy(bytes.data() + position, &edge, std::min<size_t>(length, sizeof edge));
        break;
    }
    default:
        bytes[position] = static_cast<char>(bytes[position] ^ 1 << random.bounded(8));
    }
}

} // namespace

class MutationTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void acceptsItsSeeds_data() { addTargets(); }
    void acceptsItsSeeds()
    {
        QFETCH(const Target, target);
        const QByteArrayList seeds = target.seeds();
        QVERIFY(!seeds.isEmpty());
        for (qsizetype index = 0; index < seeds.size(); ++index) {
            const Result<void> outcome = target.run(seeds[index]);
            QVERIFY2(outcome, "seed " + QByteArray::number(index) + ": " + testing::errorText(outcome));
        }
    }

    // In these two, a crash, a sanitizer or a target's expect() is what fails.
    void survivesMutations_data() { addTargets(); }
    void survivesMutations()
    {
        QFETCH(const Target, target);
        const QByteArrayList seeds = target.seeds();
        QRandomGenerator random(1);
        for (int round = 0; round < 300; ++round) {
            QByteArray input = seeds[round % seeds.size()];
            for (int count = random.bounded(3); count >= 0; --count)
                mutate(input, random);
            std::ignore = target.run(input);
        }
    }

    void survivesPastFindings()
    {
        const QDir folder(QStringLiteral(COFFER_FINDINGS));
        const Targets targets = allTargets();
        const QStringList names = folder.entryList(QDir::Files);
        QVERIFY(!names.isEmpty());
        for (const QString &name : names) {
            const auto target = std::ranges::find(targets, name.section(u'.', 0, 0).toStdString(), &Target::name);
            QVERIFY2(target != targets.end(), qPrintable(name));
            std::ignore = target->run(testing::readFile(folder.filePath(name)));
        }
    }

private:
    void addTargets()
    {
        QTest::addColumn<Target>("target");
        for (const Target &target : allTargets())
            QTest::newRow(std::string(target.name).c_str()) << target;
    }
};

COFFER_TEST(MutationTest)

} // namespace coffer::fuzz

#include "mutation_test.moc"
