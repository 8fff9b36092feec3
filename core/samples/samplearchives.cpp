#include "core/samples/samplearchives.h"

#include "core/base/tr.h"
#include "core/io/outputfolder.h"
#include "core/jobs/build.h"
#include "core/samples/daggerfall/sampleblocks.h"
#include "core/samples/daggerfall/samplemeshes.h"
#include "core/samples/daggerfall/sampleregions.h"
#include "core/samples/samplesounds.h"
#include "core/samples/sampletextures.h"

#include <QFileInfo>

namespace coffer {

namespace {

using namespace samples;

DraftEntry generated(const QString &path, const QByteArray &content)
{
    return {path, Source::fromBytes(content)};
}

QByteArray welcomeText()
{
    return "Coffer computed everything in this archive; none of it comes from a game.\r\n"
           "\r\n"
           "Things to try:\r\n"
           "  - Step through the files with the arrow keys. The preview follows.\r\n"
           "  - Type *.dds into the filter.\r\n"
           "  - Drag a file or a folder to your desktop.\r\n"
           "  - Drop that folder on Coffer to pack it into a new archive.\r\n";
}

Draft soundBank()
{
    return {
        generated(u"3"_s, bellSound()),      generated(u"4"_s, drumSound()),     generated(u"6"_s, luteSound(196)),
        generated(u"7"_s, luteSound(293.7)), generated(u"12"_s, luteSound(392)), generated(u"110"_s, windSound()),
    };
}

Draft morrowindFiles()
{
    const QByteArray book = "<DIV ALIGN=\"CENTER\">The Joiner's Primer<BR><BR>\r\n"
                            "<DIV ALIGN=\"LEFT\">Choose oak for the body and ash for the lid.<BR>\r\n"
                            "A coffer is judged by how easily it opens for its owner.<BR>\r\n";
    return {
        generated(u"bookart/joiners_primer.txt"_s, book),
        generated(u"docs/read me.txt"_s, welcomeText()),
        generated(u"icons/m/tx_gem_01.dds"_s, plainTexture(64, gemPattern)),
        generated(u"textures/tx_leaf_01.dds"_s, plainTexture(256, leafPattern)),
        generated(u"textures/tx_wall_brick_01.dds"_s, blockTexture(256, brickPattern)),
        generated(u"textures/tx_wood_planks.dds"_s, blockTexture(256, woodPattern)),
    };
}

Draft oblivionFiles()
{
    const QByteArray menu = "<menu name=\"CofferMenu\">\r\n"
                            "\t<image name=\"lid\">\r\n"
                            "\t\t<filename> Architecture\\Planks01.dds </filename>\r\n"
                            "\t\t<width> 512 </width>\r\n"
                            "\t</image>\r\n"
                            "</menu>\r\n";
    return {
        generated(u"docs/read me.txt"_s, welcomeText()),
        generated(u"menus/coffer_menu.xml"_s, menu),
        generated(u"sound/fx/bell.wav"_s, asWav(bellSound())),
        generated(u"sound/fx/wind.wav"_s, asWav(windSound())),
        generated(u"textures/architecture/brickwall01.dds"_s, blockTexture(512, brickPattern)),
        generated(u"textures/architecture/woodplanks01.dds"_s, blockTexture(512, woodPattern)),
        generated(u"textures/menus/icons/gem.dds"_s, plainTexture(128, gemPattern)),
        generated(u"textures/plants/leaf01.dds"_s, plainTexture(256, leafPattern)),
        generated(u"textures/sky/dusk_cube.dds"_s, cubeTexture(128, skyPattern)),
    };
}

Result<QString> writeSampleArchive(const SampleArchive &sample, const QString &folder, JobContext &context)
{
    QString path = folder + u'/' + sample.fileName;
    COFFER_TRY(OutputFolder(QFileInfo(path).path()).create());
    COFFER_LET(game, findGame(sample.gameId));
    COFFER_LET(plan, planPack(sample.makeDraft(), {}, *game, sample.options));
    COFFER_TRY(buildArchive(plan, path, IfExists::Replace, context));
    return path;
}

Result<void> addWorldFiles(const QString &folder, JobContext &context);

/// Records link to their neighbours by the game's own file names, so these have a folder to themselves.
QString inWorldFolder(const QString &name)
{
    return u"Daggerfall sample/"_s + name;
}

SampleArchive worldSample(const QString &name, Draft (*makeDraft)(), const QString &title, const QString &description)
{
    return {inWorldFolder(name), title,        description, u"daggerfall"_s, {.numbered = makeDraft == meshRecords},
            makeDraft,           addWorldFiles};
}

SampleArchive meshSample()
{
    return worldSample(u"ARCH3D.BSA"_s, meshRecords, Tr::tr("Daggerfall meshes"),
                       Tr::tr("Textured buildings to orbit and export"));
}

SampleArchive mapSample()
{
    return worldSample(u"MAPS.BSA"_s, regionRecords, Tr::tr("Daggerfall regions"),
                       Tr::tr("A map of places, linked to their blocks and meshes"));
}

Result<void> addWorldFiles(const QString &folder, JobContext &context)
{
    const auto isMissing = [&folder](const QString &name) { return !QFileInfo::exists(folder + u'/' + name); };
    for (const SampleArchive &archive :
         {meshSample(), mapSample(), worldSample(u"BLOCKS.BSA"_s, blockRecords, {}, {})}) {
        if (isMissing(archive.fileName))
            COFFER_TRY(writeSampleArchive(archive, folder, context));
    }
    OutputFolder output(folder);
    for (const DraftEntry &file : meshTextureFiles()) {
        const auto write = [&](const ByteSink &sink) { return file.source.stream({}, sink, context); };
        if (isMissing(inWorldFolder(file.path)))
            COFFER_TRY(output.write(inWorldFolder(file.path), write));
    }
    return {};
}

} // namespace

std::vector<SampleArchive> sampleArchives()
{
    return {
        {u"Oblivion sample.bsa"_s,
         Tr::tr("Oblivion archive"),
         Tr::tr("Compressed textures, a cube map, sounds and text"),
         u"oblivion"_s,
         {},
         oblivionFiles},
        {u"Morrowind sample.bsa"_s,
         Tr::tr("Morrowind archive"),
         Tr::tr("Textures, an icon and a book"),
         u"morrowind"_s,
         {},
         morrowindFiles},
        {u"Daggerfall sample.snd"_s,
         Tr::tr("Daggerfall sound bank"),
         Tr::tr("Numbered records of raw sound"),
         u"daggerfall"_s,
         {.numbered = true},
         soundBank},
        meshSample(),
        mapSample(),
    };
}

Result<QString> writeSample(const SampleArchive &sample, const QString &folder, JobContext &context)
{
    COFFER_LET(path, writeSampleArchive(sample, folder, context));
    if (sample.addNeighbours)
        COFFER_TRY(sample.addNeighbours(folder, context));
    return path;
}

} // namespace coffer
