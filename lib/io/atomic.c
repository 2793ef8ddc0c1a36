#include "io/atomic.h"

#include "io/descriptor.h"
#include "io/message.h"
#include "io/path.h"
#include "io/signals.h"
#include "io/sink.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_FILES = 4, MOST_LINKS = 40, MOST_NAMES = 1000 };

static struct pending {
    int fd;
    enum permissions permissions;
    char target[PATH_BYTES], temporary[PATH_BYTES];
} pending[MOST_FILES];
static volatile sig_atomic_t pending_count;

static void discard(void)
{
    for (int i = 0; i < pending_count; i++)
        unlink(pending[i].temporary);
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

/* Not mkstemp(), whose mode of 600 would override the umask and the folder's default ACL. */
static int open_unused_name(char path[PATH_BYTES], mode_t mode)
{
    for (int attempt = 0; attempt < MOST_NAMES; attempt++) {
        char name[64];
        snprintf(name, sizeof name, ".datumpipe-%ld-%d", (long)getpid(), attempt);
        if (!replace_name(path, name))
            return -1;
        const int fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (fd >= 0 || errno != EEXIST)
            return fd;
    }
    return -1;
}

/* No signal may come between making the file and counting it. */
static bool create_temporary(struct pending *file, mode_t mode)
{
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    if (pending_count == 0) {
        signals_before_end(REMOVE_FILES, discard);
        atexit(discard);
    }
    memcpy(file->temporary, file->target, PATH_BYTES);
    file->fd = open_unused_name(file->temporary, mode);
    const int error = errno;
    pending_count += file->fd >= 0;
    sigprocmask(SIG_SETMASK, &before, NULL);
    errno = error;
    return file->fd >= 0;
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
    /* A new file gets what > would give it. A replacement is private until it has the old rights.
     */
    if (!create_temporary(file, exists ? 0600 : 0666))
        sink_fail(path);
    file->permissions =
        exists ? permissions_copy(&old, file->target, file->fd) : PERMISSIONS_COPIED;
    if (file->permissions == PERMISSIONS_FAILED)
        sink_fail(path);
    return file->fd;
}

static struct pending *pending_with(int fd)
{
    for (int i = 0; i < pending_count; i++)
        if (pending[i].fd == fd)
            return &pending[i];
    return NULL;
}

bool atomic_is_pending(int fd)
{
    return pending_with(fd) != NULL;
}

/* A rename outlasts a power cut only once its folder is on the disk. Some file systems cannot sync
 * a folder, and a folder may be closed to reading; neither is a failure. */
static bool sync_folder_of(char path[PATH_BYTES])
{
    const int fd = replace_name(path, ".") ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (fd < 0)
        return true;
    const bool failed = fsync(fd) != 0 && errno == EIO;
    return close(fd) == 0 && !failed;
}

static void tell_of_lost_rights(const struct pending *file)
{
    if (file->permissions == PERMISSIONS_LOST_GROUP)
        message("%s has lost its group and that group's rights, because you are not a member; ask "
                "to join the group, then restore them with chgrp and chmod",
                file->target);
    if (file->permissions == PERMISSIONS_LOST_ACL)
        message("%s has lost its ACL and its group's rights, because the ACL could not be copied; "
                "set it again with setfacl",
                file->target);
}

static void close_on_disk(const struct pending *file)
{
    if ((fsync(file->fd) != 0 && errno != EINVAL) || close(file->fd) != 0)
        sink_fail(file->target);
}

/* The temporary name is gone afterwards, so it does no harm that it is still discarded. */
static void put_in_place(const struct pending *file)
{
    char folder[PATH_BYTES];
    if (rename(file->temporary, file->target) != 0)
        sink_fail(file->target);
    tell_of_lost_rights(file);
    if (!sync_folder_of(memcpy(folder, file->target, PATH_BYTES)))
        sink_fail(file->target);
}

void atomic_commit(void)
{
    for (int i = 0; i < pending_count; i++)
        close_on_disk(&pending[i]);
    for (; pending_count > 0; pending_count--)
        put_in_place(&pending[pending_count - 1]);
}

void atomic_commit_only(int fd)
{
    const struct pending *const file = pending_with(fd);
    if (file) {
        close_on_disk(file);
        put_in_place(file);
    }
}

void atomic_commit_in_haste(int fd)
{
    const struct pending *const file = pending_with(fd);
    if (file)
        rename(file->temporary, file->target);
}
