/* Files that are replaced whole or not at all. */
#ifndef IO_ATOMIC_H
#define IO_ATOMIC_H

#include <sys/stat.h>

#include <stdbool.h>

/* Opens a temporary file beside `path` (or `path` itself, if it is a device, a pipe or a
 * descriptor). It is removed at exit or on a signal, unless atomic_commit() has run. At most four.
 */
int atomic_open(const char *path);

/* Whether two paths lead to one ordinary file, which need not exist yet. */
bool atomic_same_file(const char *left, const char *right);

/* Whether this is a temporary file that is waiting to take its place. */
bool atomic_is_pending(int fd);

/* Puts every open file in its place, the first that was opened last. Flush their buffers first. */
void atomic_commit(void);

/* One file alone, when the run has failed. The second is safe in a signal's handler. */
void atomic_commit_only(int fd);
void atomic_commit_in_haste(int fd);

enum permissions {
    PERMISSIONS_FAILED, /* errno says why */
    PERMISSIONS_COPIED,
    PERMISSIONS_LOST_GROUP,
    PERMISSIONS_LOST_ACL
};

/* Gives the file `fd` the owner, group, mode and ACL of `old`, the file at `old_path`. Where one of
 * them cannot be kept, the rights are narrowed so that nobody gains one. */
enum permissions permissions_copy(const struct stat *old, const char *old_path, int fd);

#endif
