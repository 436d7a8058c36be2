#include "trace/parallel.h"

#include "platform/job.h"

#include <stdatomic.h>

enum { PIECE = 512 };

typedef struct {
    atomic_size_t next;
    size_t count;
    void (*body)(void *context, size_t first, size_t end);
    void *context;
} Loop;

static void take_pieces(void *data) {
    Loop *loop = data;
    for (size_t first; (first = atomic_fetch_add(&loop->next, PIECE)) < loop->count;)
        loop->body(loop->context, first, loop->count - first > PIECE ? first + PIECE : loop->count);
}

void parallel_for(size_t count, void (*body)(void *context, size_t first, size_t end), void *context) {
    Loop loop = {0, count, body, context};
    Job *helpers[MOST_JOB_THREADS];
    size_t started = 0, threads = job_thread_count();
    while (started + 1 < threads && started < count / PIECE)
        helpers[started++] = job_start(take_pieces, &loop);
    take_pieces(&loop);
    while (started > 0)
        job_free(helpers[--started]);
}
