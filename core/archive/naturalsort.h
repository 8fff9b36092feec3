#pragma once

#include <QStringView>

#include <functional>
#include <span>

namespace coffer {

/// Sorts numbers by their names, as entrypath::compareNaturally() orders those, but several times as fast.
/// Equal names go by their numbers.
void sortNaturally(std::span<quint32> items, const std::function<QStringView(quint32)> &nameOf);

} // namespace coffer
