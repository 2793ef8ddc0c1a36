/* Who may read and write a file that takes the place of another. */
#ifndef IO_PERMISSIONS_H
#define IO_PERMISSIONS_H

#include <sys/stat.h>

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
