#include "core/content/daggerfall/arch3d.h"
#include "core/content/daggerfall/recordconversions.h"
#include "core/content/daggerfall/texturefile.h"
#include "core/content/mesh/meshrenderer.h"
#include "tests/core/content/daggerfall/spelledrecords.h"

#include <QRandomGenerator>

namespace coffer {

using namespace testing;
using namespace daggerfall;

namespace {

/// Cuts the record short, or puts extreme values where it has fields.
QByteArray mangled(QByteArray bytes, QRandomGenerator &random)
{
    if (random.bounded(5) == 0)
        return bytes.first(random.bounded(int(bytes.size())));
    constexpr std::array values{"00", "01", "7F", "80", "FF", "FFFF", "FFFFFF7F", "00000080", "FFFFFFFF"};
    for (int left = 1 + random.bounded(3); left > 0;) {
        const int offset = random.bounded(int(bytes.size()));
        if (bytes[offset] != 0 || random.bounded(50) == 0) {
            bytes = patched(bytes, offset, values.at(random.bounded(int(values.size()))));
            --left;
        }
    }
    return bytes;
}

} // namespace

class DamageTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aMangledRecordConvertsOrSaysWhyNot_data()
    {
        QTest::addColumn<QString>("name");
        for (const QString &name : records().keys())
            QTest::newRow(qPrintable(name)) << name;
    }

    void aMangledRecordConvertsOrSaysWhyNot()
    {
        QFETCH(QString, name);
        const GameFolder folder;
        writeFolder(folder.path({}), records());
        const QByteArray whole = records()[name];
        VERIFY_LET(format, detectFormat(Source::fromBytes(whole), m_context, name));
        const Conversion conversion = findRecordConversion(format, {}).value();
        QRandomGenerator random(6);
        int refusals = 0;
        constexpr int rounds = 150;
        for (int round = 0; round < rounds; ++round) {
            const QByteArray bytes = mangled(whole, random);
            writeFile(folder.path(name), bytes);
            QByteArray output;
            const Result<void> outcome =
                conversion.write(Source::fromFile(folder.path(name), bytes.size()), appendTo(output), m_context);
            QVERIFY(outcome ? !output.isEmpty() && output.size() < 100'000 : !outcome.error().cause.isEmpty());
            refusals += outcome ? 0 : 1;
        }
        QVERIFY2(refusals > 0 && refusals < rounds, QByteArray::number(refusals));
    }

    void whateverIsReadAsAMeshCanBeDrawn()
    {
        const Palette palette = *readPalette(InputFile::fromBytes({}, spelledPalette()));
        QRandomGenerator random(7);
        int drawn = 0;
        for (int round = 0; round < 400; ++round) {
            Result<Mesh> mesh = readMesh(Source::fromBytes(mangled(spelledMesh(), random)), m_context);
            const Result<QImage> texture =
                readTexture(InputFile::fromBytes({}, mangled(spelledTextures(), random)), round % 3, palette);
            if (!mesh)
                continue;
            mesh->materials[0].texture = texture ? *texture : QImage();
            VERIFY_OK(renderMesh(
                *mesh, {.size = {48, 32}, .camera = {.zoom = 1.0 + round % 64}, .style = MeshStyle(round % 3)},
                m_context));
            ++drawn;
        }
        QCOMPARE_GT(drawn, 50);
    }

    void aHugeRecordIsRefusedUnread()
    {
        VERIFY_ERROR(readMesh(Source::fromFile(u"absent"_s, 9_MiB), m_context), ErrorCode::LimitExceeded,
                     u"limit of 8");
    }

private:
    static Files records()
    {
        Files files = spelledRegion();
        files.insert(
            {{u"1000"_s, spelledMesh()},
             {u"TVRNAL01.RMB"_s, spelledOutdoorBlock()},
             {u"N0000001.RDB"_s, spelledDungeonBlock()},
             {u"ENEMY000.CFG"_s, spelledEnemy()},
             {u"ASCR0000.ANC"_s, spelledScript()},
             {u"SONG.HMI"_s, spelledSong({{"00A0", "00 90 3C 64 10 00 FE 13 0000 00 F0 01 F7 00 FF 2F 00"}})}});
        return files;
    }

    JobContext m_context;
};

COFFER_TEST(DamageTest)

} // namespace coffer

#include "damage_test.moc"
