// The leak check, with the project's settings: it finds what is lost, and only that.
#include "../unit/support.h"

#include <dlfcn.h>
#include <pthread.h>
#include <sanitizer/lsan_interface.h>

static void in_own_thread(void *(*work)(void *), void *data) {
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, work, data), 0);
    assert_int_equal(pthread_join(thread, NULL), 0);
}

typedef struct {
    void **(*thread_slots)(void);
    bool checked, leaks;
} Trial;

// The place that cmake/sanitizer_settings.c tells of.
static void *check_if_16_bytes_into_a_page(void *data) {
    Trial *trial = data;
    void **slots = trial->thread_slots();
    if ((uintptr_t)slots % 4096 != 16)
        return NULL;
    slots[0] = malloc(100);
    trial->leaks = __lsan_do_recoverable_leak_check();
    trial->checked = true;
    free(slots[0]);
    return NULL;
}

TEST(thread_local_data_is_read_wherever_it_lies) {
    void *library = dlopen(LOADED_LATE, RTLD_NOW);
    assert_non_null(library);
    Trial trial = {0};
    *(void **)&trial.thread_slots = dlsym(library, "thread_slots");
    for (int i = 0; i < 10000 && !trial.checked; i++)
        in_own_thread(check_if_16_bytes_into_a_page, &trial);
    assert_true(trial.checked);
    assert_false(trial.leaks);
}

// With its bits turned over, an address is no longer seen as one.
typedef union {
    void *block;
    uintptr_t bits;
} Hidden;

static void *lose_a_block(void *data) {
    Hidden *hidden = data;
    hidden->block = malloc(100);
    hidden->bits = ~hidden->bits;
    return NULL;
}

TEST(a_lost_block_is_found) {
    Hidden hidden;
    in_own_thread(lose_a_block, &hidden);
    assert_true(__lsan_do_recoverable_leak_check());
    hidden.bits = ~hidden.bits;
    free(hidden.block);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(thread_local_data_is_read_wherever_it_lies),
        cmocka_unit_test(a_lost_block_is_found),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
