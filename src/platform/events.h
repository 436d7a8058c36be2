// What the user does to the window, as a queue. Positions are in pixels of the framebuffer, from the top
// left. All of it belongs to the main thread.
#pragma once

#include <stdbool.h>

typedef enum {
    EVENT_MOVE,    // x, y
    EVENT_BUTTON,  // button, down, modifiers
    EVENT_SCROLL,  // x, y in notches
    EVENT_KEY,     // text is the key's name; down, repeated, modifiers
    EVENT_TEXT,    // text is one character in UTF-8
    EVENT_DROP,    // text is a path
    EVENT_LEAVE,   // the pointer left the window
    EVENT_FOCUS,   // the window got the keyboard
    EVENT_REFRESH, // the window was resized, uncovered or restored, and needs drawing
    EVENT_CLOSE,   // the user asked to close the window, which stays open
} EventKind;

// By EventKind, and ending with NULL.
extern const char *const EVENT_NAMES[];

typedef struct {
    EventKind kind;
    double x, y;
    int button; // 1 left, 2 right, 3 middle
    bool down, repeated;
    bool control, shift, alt; // as they are after the event; Command counts as Control
    char *text;
} Event;

struct GLFWwindow;

// For window_open: queues that window's events from now on.
void events_listen(struct GLFWwindow *window);

// GLFW may report an event during any call, not only while it is asked for them.
bool events_are_waiting(void);

// The oldest event that has been gathered, or NULL. It is valid until the next call.
const Event *events_next(void);
