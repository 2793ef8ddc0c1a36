/* Who may read and write a file that takes the place of another. */
#include "io/atomic.h"

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <unistd.h>

/* The group and the others each keep only the rights that both had. */
static mode_t without_group(mode_t mode)
{
    const mode_t shared = mode & (mode >> 3) & S_IRWXO;
    return (mode_t)((mode & S_IRWXU) | shared << 3 | shared);
}

enum acl_outcome { NO_ACL, ACL_COPIED, ACL_LOST };

#ifdef __linux__
#include <sys/xattr.h>

#define ACL_NAME "system.posix_acl_access"

/* After a version come the entries, each with a tag, its rights and an id, all little-endian. */
enum { ACL_BYTES = 1 << 16, ACL_HEAD = 4, ACL_ENTRY = 8, ACL_RIGHTS = 2 };
enum { TAG_GROUP = 0x04, TAG_OTHERS = 0x20 };

/* With an ACL the mode's middle digit is a mask, so the group's own rights are narrowed here. */
static mode_t acl_without_group(unsigned char *acl, size_t size, mode_t mode)
{
    mode_t shared = without_group(mode) & S_IRWXO;
    for (size_t at = ACL_HEAD; at + ACL_ENTRY <= size; at += ACL_ENTRY)
        if (acl[at] == TAG_GROUP)
            shared &= acl[at + ACL_RIGHTS];
    for (size_t at = ACL_HEAD; at + ACL_ENTRY <= size; at += ACL_ENTRY)
        if (acl[at] == TAG_GROUP || acl[at] == TAG_OTHERS)
            acl[at + ACL_RIGHTS] = (unsigned char)shared;
    return (mode & ~(mode_t)S_IRWXO) | shared;
}

/* The new file may have been born with its folder's default ACL. */
static enum acl_outcome copy_acl(const char *old_path, int fd, bool keeps_group, mode_t *mode)
{
    static unsigned char acl[ACL_BYTES];
    fremovexattr(fd, ACL_NAME);
    const ssize_t size = getxattr(old_path, ACL_NAME, acl, sizeof acl);
    if (size <= 0)
        return size == 0 || errno == ENODATA || errno == ENOTSUP ? NO_ACL : ACL_LOST;
    if (!keeps_group)
        *mode = acl_without_group(acl, (size_t)size, *mode);
    return fsetxattr(fd, ACL_NAME, acl, (size_t)size, 0) == 0 ? ACL_COPIED : ACL_LOST;
}
#else
/* POSIX has no call that sees an ACL. */
static enum acl_outcome copy_acl(const char *old_path, int fd, bool keeps_group, mode_t *mode)
{
    (void)old_path, (void)fd, (void)keeps_group, (void)mode;
    return NO_ACL;
}
#endif

enum permissions permissions_copy(const struct stat *old, const char *old_path, int fd)
{
    /* Only root may keep another's ownership; the group alone is the next best. */
    const bool keeps_owner = fchown(fd, old->st_uid, old->st_gid) == 0;
    const bool keeps_group = keeps_owner || fchown(fd, (uid_t)-1, old->st_gid) == 0;
    mode_t mode = old->st_mode & (keeps_owner ? 07777 : 0777);
    const bool loses_group = !keeps_group && without_group(mode) != (mode & 0777);
    const enum acl_outcome acl = copy_acl(old_path, fd, keeps_group, &mode);
    if (acl == ACL_LOST || (acl == NO_ACL && loses_group))
        mode = without_group(mode);
    if (fchmod(fd, mode) != 0)
        return PERMISSIONS_FAILED;
    if (acl == ACL_LOST)
        return PERMISSIONS_LOST_ACL;
    return loses_group ? PERMISSIONS_LOST_GROUP : PERMISSIONS_COPIED;
}
