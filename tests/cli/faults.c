// Makes Linux behave as Windows does, when it is loaded with LD_PRELOAD.
//
// A folder cannot be locked. A file whose path ends in $OPEN_FILE cannot be renamed, the first
// $OPEN_FOR_TRIES times.

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static int is_open(const char *path) {
  const char *name = getenv("OPEN_FILE");
  return name && strlen(path) >= strlen(name) && !strcmp(path + strlen(path) - strlen(name), name);
}

int rename(const char *from, const char *to) {
  static int tries;
  if (is_open(from) && tries++ < atoi(getenv("OPEN_FOR_TRIES"))) {
    errno = EACCES;
    return -1;
  }
  return renameat(AT_FDCWD, from, AT_FDCWD, to);
}

int flock(int file, int operation) {
  struct stat about;
  if (fstat(file, &about) == 0 && S_ISDIR(about.st_mode)) {
    errno = EBADF;
    return -1;
  }
  return syscall(SYS_flock, file, operation);
}
