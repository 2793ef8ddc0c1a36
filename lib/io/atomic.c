#include "io/atomic.h"

#include "io/descriptor.h"
#include "io/path.h"
#include "io/sink.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_FILES = 4, MOST_LINKS = 40, LAST_SIGNAL = 128 };

static struct pending {
    int fd;
    char target[PATH_BYTES], temporary[PATH_BYTES];
} pending[MOST_FILES];
static volatile sig_atomic_t pending_count;

static void discard(void)
{
    for (int i = 0; i < pending_count; i++)
        unlink(pending[i].temporary);
}

static void discard_and_die(int number)
{
    discard();
    signal(number, SIG_DFL);
    raise(number);
}

/* POSIX lists the signals that do not end a process; all others do, whatever a system adds. */
static bool ends_process(int number)
{
    static const int harmless[] = {
        SIGCHLD,
        SIGCONT,
        SIGTSTP,
        SIGTTIN,
        SIGTTOU,
        SIGURG,
#ifdef SIGWINCH
        SIGWINCH,
#endif
#if defined(SIGINFO) && !defined(__linux__)
        SIGINFO,
        SIGIO,
#endif
    };
    for (size_t i = 0; i < sizeof harmless / sizeof *harmless; i++)
        if (harmless[i] == number)
            return false;
    return true;
}

static void watch_for_the_end(void)
{
    const struct sigaction action = {.sa_handler = discard_and_die};
    for (int number = 1; number <= LAST_SIGNAL; number++) {
        struct sigaction before;
        if (ends_process(number) && sigaction(number, NULL, &before) == 0 &&
            before.sa_handler == SIG_DFL)
            sigaction(number, &action, NULL);
    }
    atexit(discard);
}

/* Replaces the last part of `path` by `name`, or all of it if `name` is absolute. */
static bool replace_name(char path[PATH_BYTES], const char *name)
{
    const char *const slash = *name == '/' ? NULL : strrchr(path, '/');
    const size_t kept = slash ? (size_t)(slash + 1 - path) : 0;
    errno = ENAMETOOLONG;
    return (size_t)snprintf(path + kept, PATH_BYTES - kept, "%s", name) < PATH_BYTES - kept;
}

/* The file that a link points to is replaced, and the link stays. A descriptor's name is not
 * followed: what was written to it before must stay. */
static bool resolve(const char *path, char target[PATH_BYTES])
{
    char link[PATH_BYTES];
    target[0] = '\0';
    for (int i = 0; i < MOST_LINKS && replace_name(target, path); i++) {
        const ssize_t length = readlink(target, link, sizeof link - 1);
        if (length < 0 || descriptor_named(target) >= 0)
            return true;
        link[length] = '\0';
        path = link;
        errno = ELOOP;
    }
    return false;
}

/* A file, or a folder and the name that is not in it yet. */
struct identity {
    struct stat node;
    char name[PATH_BYTES];
};

static bool identify(const char *path, struct identity *identity)
{
    char target[PATH_BYTES];
    identity->name[0] = '\0';
    if (!resolve(path, target))
        return false;
    const int fd = descriptor_named(target);
    if (fd >= 0 ? fstat(fd, &identity->node) == 0 : stat(target, &identity->node) == 0)
        return S_ISREG(identity->node.st_mode);
    const char *const slash = strrchr(target, '/');
    snprintf(identity->name, sizeof identity->name, "%s", slash ? slash + 1 : target);
    return replace_name(target, ".") && stat(target, &identity->node) == 0;
}

bool atomic_same_file(const char *left, const char *right)
{
    struct identity one, other;
    return identify(left, &one) && identify(right, &other) &&
           is_same_node(&one.node, &other.node) && strcmp(one.name, other.name) == 0;
}

static bool copy_permissions(int fd, const struct stat *old)
{
    const mode_t mask = umask(0);
    umask(mask);
    /* Only root may keep another's ownership; the group alone is the next best. */
    const bool owned =
        old && (!fchown(fd, old->st_uid, old->st_gid) || !fchown(fd, (uid_t)-1, old->st_gid));
    return !fchmod(fd, old ? old->st_mode & (owned ? 07777 : 0777) : 0666 & ~mask);
}

static int create_temporary(struct pending *file)
{
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    if (pending_count == 0)
        watch_for_the_end();
    file->fd = mkstemp(file->temporary);
    const int error = errno;
    pending_count += file->fd >= 0;
    fcntl(file->fd, F_SETFD, FD_CLOEXEC);
    sigprocmask(SIG_SETMASK, &before, NULL);
    errno = error;
    return file->fd;
}

int atomic_open(const char *path)
{
    struct pending *file = &pending[pending_count];
    struct stat old;
    if (!resolve(path, file->target))
        sink_fail(path);
    if (descriptor_named(file->target) >= 0) {
        const int fd = descriptor_named(file->target);
        /* The tool's own files close on exec; one that it inherited cannot. */
        if (fcntl(fd, F_GETFD) != 0) {
            errno = EBADF;
            sink_fail(path);
        }
        return fd;
    }
    const bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        const int fd = open(path, O_WRONLY | O_CLOEXEC);
        if (fd < 0)
            sink_fail(path);
        return fd;
    }
    if (exists && access(path, W_OK) != 0)
        sink_fail(path);
    memcpy(file->temporary, file->target, PATH_BYTES);
    if (!replace_name(file->temporary, ".datumpipe-XXXXXX") || create_temporary(file) < 0 ||
        !copy_permissions(file->fd, exists ? &old : NULL))
        sink_fail(path);
    return file->fd;
}

bool atomic_is_pending(void)
{
    return pending_count > 0;
}

void atomic_commit(void)
{
    for (int i = 0; i < pending_count; i++)
        if ((fsync(pending[i].fd) != 0 && errno != EINVAL) || close(pending[i].fd) != 0)
            sink_fail(pending[i].target);
    for (; pending_count > 0; pending_count--)
        if (rename(pending[pending_count - 1].temporary, pending[pending_count - 1].target) != 0)
            sink_fail(pending[pending_count - 1].target);
}
