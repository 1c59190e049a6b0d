// The coroutine type of every procedure. A task starts when it is awaited, and is cancelled by destroying it.
//
// GCC 12.2 miscompiles co_await in the condition of an if, a while or a switch (bug 106188),
// so procedures put the result in a variable first.
#pragma once

#include <coroutine>
#include <exception>
#include <optional>
#include <utility>

namespace arcscope::scheduler {

namespace detail {

template <typename T>
struct Outcome {
    std::optional<T> value;

    void return_value(T result) { value.emplace(std::move(result)); }
    T take() { return std::move(*value); }
};

template <>
struct Outcome<void> {
    void return_void() { }
    void take() { }
};

} // namespace detail

template <typename T = void>
class [[nodiscard]] Task {
public:
    struct promise_type;
    using Handle = std::coroutine_handle<promise_type>;

    struct ResumeCaller : std::suspend_always {
        std::coroutine_handle<> await_suspend(Handle self) noexcept { return self.promise().caller; }
    };

    struct promise_type : detail::Outcome<T> {
        std::coroutine_handle<> caller = std::noop_coroutine();
        std::exception_ptr error;

        Task get_return_object() { return Task(Handle::from_promise(*this)); }
        std::suspend_always initial_suspend() noexcept { return {}; }
        ResumeCaller final_suspend() noexcept { return {}; }
        void unhandled_exception() { error = std::current_exception(); }
    };

    Task(Task&& other) noexcept
        : m_handle(std::exchange(other.m_handle, {}))
    {
    }
    ~Task()
    {
        if (m_handle)
            m_handle.destroy();
    }

    Handle handle() const { return m_handle; }

    bool await_ready() const { return false; }
    Handle await_suspend(std::coroutine_handle<> caller)
    {
        m_handle.promise().caller = caller;
        return m_handle;
    }
    T await_resume()
    {
        if (m_handle.promise().error)
            std::rethrow_exception(m_handle.promise().error);
        return m_handle.promise().take();
    }

private:
    explicit Task(Handle handle)
        : m_handle(handle)
    {
    }

    Handle m_handle;
};

} // namespace arcscope::scheduler

namespace arcscope {
using scheduler::Task;
}
