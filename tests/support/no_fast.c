/* Linked into a second build of the program, in place of the fast path, to compare the two. */
struct job;

void add_fast_path(struct job *job);

void add_fast_path(struct job *job)
{
    (void)job;
}
