/* What a sandbox's worker gives up before it reads a file. It cannot be undone. */
#define _GNU_SOURCE
#include "kernels.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#if defined(__x86_64__)
#define ARCHITECTURE AUDIT_ARCH_X86_64
#else
#define ARCHITECTURE AUDIT_ARCH_AARCH64
#endif

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
#define PERMIT BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)
#define REFUSE(error) BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | (error))
#define ALLOW(call) BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_##call, 0, 1), PERMIT

/* Allows a call if a test of the low half of one argument comes out as `wanted`. */
#define ALLOW_IF(call, argument, test, value, wanted)                                                                  \
    BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_##call, 0, 4), LOAD(args[argument]),                                       \
        BPF_JUMP(BPF_JMP | (test) | BPF_K, (value), !(wanted), (wanted)), PERMIT, REFUSE(EPERM)

/* All that a JVM needs to compute, read files and use the pipes that it has. Any other call does not exist. */
static int filter_system_calls(void) {
    struct sock_filter rules[] = {
        LOAD(arch), BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, ARCHITECTURE, 1, 0), REFUSE(ENOSYS), LOAD(nr),
        ALLOW(futex), ALLOW(read), ALLOW(write), ALLOW(pread64), ALLOW(readv), ALLOW(writev), ALLOW(lseek),
        ALLOW(close), ALLOW(fstat), ALLOW(newfstatat), ALLOW(statx), ALLOW(readlinkat), ALLOW(faccessat),
        ALLOW(getdents64), ALLOW(getcwd), ALLOW(statfs), ALLOW(dup), ALLOW(memfd_create),
        ALLOW(mmap), ALLOW(munmap), ALLOW(mremap), ALLOW(mprotect), ALLOW(madvise), ALLOW(brk), ALLOW(membarrier),
        ALLOW(rt_sigaction), ALLOW(rt_sigprocmask), ALLOW(rt_sigreturn), ALLOW(sigaltstack), ALLOW(restart_syscall),
        ALLOW(clock_gettime), ALLOW(clock_getres), ALLOW(clock_nanosleep), ALLOW(nanosleep), ALLOW(gettimeofday),
        ALLOW(sched_yield), ALLOW(sched_getaffinity), ALLOW(set_robust_list), ALLOW(rseq), ALLOW(getcpu),
        ALLOW(getpid), ALLOW(gettid), ALLOW(getuid), ALLOW(geteuid), ALLOW(getgid), ALLOW(getegid),
        ALLOW(getrusage), ALLOW(getrandom), ALLOW(sysinfo), ALLOW(times), ALLOW(uname), ALLOW(exit), ALLOW(exit_group),
#if defined(__x86_64__)
        ALLOW(stat), ALLOW(lstat), ALLOW(readlink), ALLOW(access),
#endif
        ALLOW_IF(openat, 2, BPF_JSET, O_ACCMODE | O_CREAT | O_TRUNC, 0),
        ALLOW_IF(clone, 0, BPF_JSET, CLONE_THREAD, 1),
        ALLOW_IF(tgkill, 0, BPF_JEQ, (unsigned)getpid(), 1),
        ALLOW_IF(ioctl, 1, BPF_JEQ, FIONREAD, 1),
        ALLOW_IF(fcntl, 1, BPF_JGT, F_GETFL, 0),
        REFUSE(ENOSYS),
    };
    const struct sock_fprog program = {sizeof rules / sizeof *rules, rules};
    /* Without the second flag, older kernels slow the process with a defence that is for running foreign code. */
    const unsigned flags = SECCOMP_FILTER_FLAG_TSYNC | SECCOMP_FILTER_FLAG_SPEC_ALLOW;
    /* Landlock would bind this thread alone, and the JVM has started others. */
    return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
           syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, flags, &program) == 0;
}

/* Caps the writable memory, and returns whether the kernel took the filter. */
FIMG_EXPORT int fimg_confine(int64_t memory) {
    const struct rlimit data = {(rlim_t)memory, (rlim_t)memory}, none = {0, 0};
    setrlimit(RLIMIT_DATA, &data);
    setrlimit(RLIMIT_FSIZE, &data);
    setrlimit(RLIMIT_CORE, &none);
    /* Ctrl-C is for the parent, whose end then ends the worker. */
    signal(SIGINT, SIG_IGN);
    return filter_system_calls();
}
