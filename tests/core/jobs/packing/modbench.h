#pragma once

#include "core/jobs/packing/modbuild.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace coffer::testing {

/// A folder "mod" with these files, and a recipe that packs it into "out/Mod.bsa" or the like.
class ModBench : public QTemporaryDir
{
public:
    ModBench(const QString &gameId, const Files &files);

    Result<packing::ModPlan> plan() const;
    /// Builds and verifies, replacing what is there.
    Result<packing::ModPlan> build() const;
    /// The first of this rule, from a fresh plan.
    std::optional<packing::Problem> problem(packing::Rule rule) const;
    void decide(packing::Rule rule, bool fix) { recipe.decisions.decide(rule, {fix}); }

    /// The names of the files in "out".
    QStringList outputs() const;
    /// The sorted paths in all the archives that a build writes, or the error.
    QStringList builtPaths() const;
    /// A BSA's version, archive flags and content flags, as "105 87 1", or a BA2's version and kind, as "1 GNRL".
    QByteArray flagsOf(const QString &outputName) const;

    packing::Recipe recipe;
};

QByteArray soundTexture();
/// Adds "meshes/a.nif", which breaks no rule.
Files withMesh(Files files);

} // namespace coffer::testing
