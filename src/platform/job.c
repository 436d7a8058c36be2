#include "platform/job.h"

#include "base/memory.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/queue.h>
#include <uv.h>

typedef enum { QUEUED, RUNNING, DONE } State;

struct Job {
    void (*work)(void *data);
    void *data;
    State state; // under the pool's lock
    TAILQ_ENTRY(Job) link;
    _Atomic double progress;
    atomic_bool abandoned;
};

// libuv's own pool needs an event loop to finish a job, and commands have none.
static struct {
    uv_mutex_t lock;
    uv_cond_t queued, finished;
    TAILQ_HEAD(, Job) queue;
    unsigned workers, most_workers;
} pool;

static _Thread_local Job *current;

unsigned job_thread_count(void) {
    unsigned cores = uv_available_parallelism();
    return cores < MOST_JOB_THREADS ? cores : MOST_JOB_THREADS;
}

static void prepare_pool(void) {
    uv_mutex_init(&pool.lock);
    uv_cond_init(&pool.queued);
    uv_cond_init(&pool.finished);
    TAILQ_INIT(&pool.queue);
    pool.most_workers = job_thread_count();
}

// Takes a queued job. The lock is held before and after, but not during the work.
static void run(Job *job) {
    TAILQ_REMOVE(&pool.queue, job, link);
    job->state = RUNNING;
    uv_mutex_unlock(&pool.lock);
    Job *outer = current;
    current = job;
    if (!job->abandoned)
        job->work(job->data);
    current = outer;
    job->progress = 1;
    uv_mutex_lock(&pool.lock);
    job->state = DONE;
    uv_cond_broadcast(&pool.finished);
}

static void serve(void *unused) {
    (void)unused;
    uv_mutex_lock(&pool.lock);
    for (;;) {
        while (TAILQ_EMPTY(&pool.queue))
            uv_cond_wait(&pool.queued, &pool.lock);
        run(TAILQ_FIRST(&pool.queue));
    }
}

Job *job_start(void (*work)(void *data), void *data) {
    static uv_once_t once = UV_ONCE_INIT;
    uv_once(&once, prepare_pool);
    Job *job = allocate(1, sizeof *job);
    job->work = work;
    job->data = data;
    uv_mutex_lock(&pool.lock);
    TAILQ_INSERT_TAIL(&pool.queue, job, link);
    uv_thread_t thread;
    if (pool.workers < pool.most_workers && uv_thread_create(&thread, serve, NULL) == 0) {
        pthread_detach(thread);
        pool.workers++;
    }
    if (pool.workers == 0) // the system gives no threads
        run(job);
    uv_cond_signal(&pool.queued);
    uv_mutex_unlock(&pool.lock);
    return job;
}

bool job_done(Job *job, double seconds) {
    uint64_t now = uv_hrtime(), deadline = now + (uint64_t)(seconds * 1e9);
    uv_mutex_lock(&pool.lock);
    for (; job->state != DONE && now < deadline; now = uv_hrtime())
        uv_cond_timedwait(&pool.finished, &pool.lock, deadline - now);
    bool done = job->state == DONE;
    uv_mutex_unlock(&pool.lock);
    return done;
}

void job_wait(Job *job) {
    uv_mutex_lock(&pool.lock);
    if (job->state == QUEUED)
        run(job);
    while (job->state != DONE)
        uv_cond_wait(&pool.finished, &pool.lock);
    uv_mutex_unlock(&pool.lock);
}

double job_progress(Job *job) {
    return job->progress;
}

void job_free(Job *job) {
    if (!job)
        return;
    job->abandoned = true;
    job_wait(job);
    free(job);
}

bool job_report(double progress) {
    if (!current)
        return true;
    if (progress > current->progress)
        current->progress = progress;
    return !current->abandoned;
}
