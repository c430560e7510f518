/* How the program, unlike the library, uses the heap. */
#ifndef MT_SHELL_MEMORY_H
#define MT_SHELL_MEMORY_H

/* Call it first. */
void mt_memory_start(void);

#endif
