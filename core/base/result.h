#pragma once

#include "core/base/error.h"

#include <optional>
#include <type_traits>
#include <utility>
#include <variant>

namespace coffer {

/// A value, or the Error that prevented it: the part of C++23's std::expected that we need.
template<typename T>
class [[nodiscard]] Result
{
public:
    template<typename U = T>
        requires std::is_convertible_v<U, T>
    Result(U &&value)
        : m_state(std::in_place_index<0>, std::forward<U>(value))
    {
    }
    Result(Error error)
        : m_state(std::in_place_index<1>, std::move(error))
    {
    }

    explicit operator bool() const { return m_state.index() == 0; }

    T &operator*() { return std::get<0>(m_state); }
    const T &operator*() const { return std::get<0>(m_state); }
    T *operator->() { return &**this; }
    const T *operator->() const { return &**this; }

    const Error &error() const { return std::get<1>(m_state); }

private:
    std::variant<T, Error> m_state;
};

template<>
class [[nodiscard]] Result<void>
{
public:
    Result() = default;
    Result(Error error)
        : m_error(std::move(error))
    {
    }

    explicit operator bool() const { return !m_error; }
    const Error &error() const { return m_error.value(); }

private:
    std::optional<Error> m_error;
};

} // namespace coffer

/// Returns the error of a failed Result from the enclosing function.
#define COFFER_TRY(...)                                \
    do {                                               \
        if (const auto &tried = (__VA_ARGS__); !tried) \
            return tried.error();                      \
    } while (false)

/// Declares `name` as the value of a Result, or returns its error from the enclosing function.
#define COFFER_LET(name, ...)          \
    auto name##Result = (__VA_ARGS__); \
    if (!name##Result)                 \
        return name##Result.error();   \
    auto &name = *name##Result // NOLINT(bugprone-macro-parentheses): a declared name takes none
