// Stands for the graphics driver: it is loaded late, so its thread-local data is on the heap.

void **thread_slots(void);

void **thread_slots(void) {
    static _Thread_local void *slots[3];
    return slots;
}
