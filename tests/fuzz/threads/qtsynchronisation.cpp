// The system's Qt synchronises with futexes, which ThreadSanitizer cannot see. The linker sends the job system's three
// calls into it here, where their ordering is visible. Nothing is suppressed.

#include <sanitizer/tsan_interface.h>

#include <functional>
#include <thread>

// NOLINTBEGIN(misc-use-internal-linkage): the linker needs them
void realAcquire(void *semaphore, int count) asm("__real__ZN10QSemaphore7acquireEi");
void realRelease(void *semaphore, int count) asm("__real__ZN10QSemaphore7releaseEi");
void acquireVisibly(void *semaphore, int count) asm("__wrap__ZN10QSemaphore7acquireEi");
void releaseVisibly(void *semaphore, int count) asm("__wrap__ZN10QSemaphore7releaseEi");
void startVisibly(void *, std::function<void()> work, int) asm("__wrap__ZN11QThreadPool5startESt8functionIFvvEEi");

void acquireVisibly(void *semaphore, int count)
{
    realAcquire(semaphore, count);
    __tsan_acquire(semaphore);
}

void releaseVisibly(void *semaphore, int count)
{
    __tsan_release(semaphore);
    realRelease(semaphore, count);
}

void startVisibly(void *, std::function<void()> work, int)
{
    std::thread(std::move(work)).detach();
}
// NOLINTEND(misc-use-internal-linkage)
