#include "platform/events.h"

#include "base/memory.h"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <stdio.h>
#include <stdlib.h>

const char *const EVENT_NAMES[] = {[EVENT_MOVE] = "move",
                                   [EVENT_BUTTON] = "button",
                                   [EVENT_SCROLL] = "scroll",
                                   [EVENT_KEY] = "key",
                                   [EVENT_TEXT] = "text",
                                   [EVENT_DROP] = "drop",
                                   [EVENT_LEAVE] = "leave",
                                   [EVENT_FOCUS] = "focus",
                                   [EVENT_REFRESH] = "refresh",
                                   [EVENT_CLOSE] = "close",
                                   NULL};

static ARRAY(Event) events;
static size_t events_taken;

bool events_are_waiting(void) {
    return events_taken < events.count;
}

static Event *push_event(EventKind kind) {
    Event *event = ARRAY_PUSH(events);
    event->kind = kind;
    return event;
}

static void set_modifiers(Event *event, int modifiers) {
    event->control = modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER);
    event->shift = modifiers & GLFW_MOD_SHIFT;
    event->alt = modifiers & GLFW_MOD_ALT;
}

static void on_move(GLFWwindow *source, double x, double y) {
    int width, pixels;
    glfwGetWindowSize(source, &width, NULL);
    glfwGetFramebufferSize(source, &pixels, NULL);
    double density = width > 0 ? (double)pixels / width : 1;
    bool follows_a_move = events_are_waiting() && events.items[events.count - 1].kind == EVENT_MOVE;
    Event *event = follows_a_move ? &events.items[events.count - 1] : push_event(EVENT_MOVE);
    event->x = x * density;
    event->y = y * density;
}

static void on_button(GLFWwindow *source, int button, int action, int modifiers) {
    (void)source;
    if (button > GLFW_MOUSE_BUTTON_MIDDLE)
        return;
    Event *event = push_event(EVENT_BUTTON);
    event->button = button + 1;
    event->down = action == GLFW_PRESS;
    set_modifiers(event, modifiers);
}

static void on_scroll(GLFWwindow *source, double x, double y) {
    (void)source;
    Event *event = push_event(EVENT_SCROLL);
    event->x = x;
    event->y = y;
}

typedef struct {
    int key;
    int modifier;
    const char *name;
} NamedKey;

static NamedKey named_key(int key) {
    static const NamedKey keys[] = {
        {GLFW_KEY_SPACE, 0, "space"},
        {GLFW_KEY_ESCAPE, 0, "escape"},
        {GLFW_KEY_ENTER, 0, "enter"},
        {GLFW_KEY_KP_ENTER, 0, "enter"},
        {GLFW_KEY_TAB, 0, "tab"},
        {GLFW_KEY_BACKSPACE, 0, "backspace"},
        {GLFW_KEY_INSERT, 0, "insert"},
        {GLFW_KEY_DELETE, 0, "delete"},
        {GLFW_KEY_LEFT, 0, "left"},
        {GLFW_KEY_RIGHT, 0, "right"},
        {GLFW_KEY_UP, 0, "up"},
        {GLFW_KEY_DOWN, 0, "down"},
        {GLFW_KEY_PAGE_UP, 0, "pageup"},
        {GLFW_KEY_PAGE_DOWN, 0, "pagedown"},
        {GLFW_KEY_HOME, 0, "home"},
        {GLFW_KEY_END, 0, "end"},
        {GLFW_KEY_LEFT_CONTROL, GLFW_MOD_CONTROL, "ctrl"},
        {GLFW_KEY_RIGHT_CONTROL, GLFW_MOD_CONTROL, "ctrl"},
        {GLFW_KEY_LEFT_SUPER, GLFW_MOD_SUPER, "ctrl"},
        {GLFW_KEY_RIGHT_SUPER, GLFW_MOD_SUPER, "ctrl"},
        {GLFW_KEY_LEFT_SHIFT, GLFW_MOD_SHIFT, "shift"},
        {GLFW_KEY_RIGHT_SHIFT, GLFW_MOD_SHIFT, "shift"},
        {GLFW_KEY_LEFT_ALT, GLFW_MOD_ALT, "alt"},
        {GLFW_KEY_RIGHT_ALT, GLFW_MOD_ALT, "alt"},
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i].key == key)
            return keys[i];
    return (NamedKey){0};
}

// Letters follow the user's layout. Digits, and the keys of a layout that is not Latin, go by position.
static char *other_key_name(int key, int scancode) {
    char name[8] = "";
    const char *printed = glfwGetKeyName(key, scancode);
    bool is_digit = key >= GLFW_KEY_0 && key <= GLFW_KEY_9;
    if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12)
        snprintf(name, sizeof name, "f%d", key - GLFW_KEY_F1 + 1);
    else if (printed && printed[0] && !printed[1] && !is_digit)
        name[0] = printed[0];
    else if (key >= GLFW_KEY_A && key <= GLFW_KEY_Z)
        name[0] = (char)('a' + key - GLFW_KEY_A);
    else if (key > GLFW_KEY_SPACE && key <= GLFW_KEY_GRAVE_ACCENT)
        name[0] = (char)key;
    return copy_string(name);
}

static void on_key(GLFWwindow *source, int key, int scancode, int action, int modifiers) {
    (void)source;
    NamedKey named = named_key(key);
    Event *event = push_event(EVENT_KEY);
    event->text = named.name ? copy_string(named.name) : other_key_name(key, scancode);
    event->down = action != GLFW_RELEASE;
    event->repeated = action == GLFW_REPEAT;
    // X11 reports the modifiers as they were before a modifier key's own event.
    set_modifiers(event, event->down ? modifiers | named.modifier : modifiers & ~named.modifier);
}

static void on_character(GLFWwindow *source, unsigned code) {
    (void)source;
    static const unsigned char leads[] = {0x00, 0xc0, 0xe0, 0xf0};
    int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    char utf8[5] = {(char)(leads[following] | code >> (6 * following))};
    for (int i = 1; i <= following; i++)
        utf8[i] = (char)(0x80 | (code >> (6 * (following - i)) & 0x3f));
    push_event(EVENT_TEXT)->text = copy_string(utf8);
}

static void on_drop(GLFWwindow *source, int count, const char **paths) {
    (void)source;
    for (int i = 0; i < count; i++)
        push_event(EVENT_DROP)->text = copy_string(paths[i]);
}

static void on_enter(GLFWwindow *source, int entered) {
    double x, y;
    glfwGetCursorPos(source, &x, &y);
    if (entered)
        on_move(source, x, y);
    else
        push_event(EVENT_LEAVE);
}

static void on_focus(GLFWwindow *source, int focused) {
    (void)source;
    if (focused)
        push_event(EVENT_FOCUS);
}

static void on_refresh(GLFWwindow *source) {
    (void)source;
    push_event(EVENT_REFRESH);
}

static void on_resize(GLFWwindow *source, int width, int height) {
    (void)width, (void)height;
    on_refresh(source);
}

static void on_rescale(GLFWwindow *source, float x, float y) {
    (void)x, (void)y;
    on_refresh(source);
}

static void on_minimise(GLFWwindow *source, int minimised) {
    (void)minimised;
    on_refresh(source);
}

static void on_close(GLFWwindow *source) {
    glfwSetWindowShouldClose(source, GLFW_FALSE);
    push_event(EVENT_CLOSE);
}

void events_listen(GLFWwindow *window) {
    glfwSetCursorPosCallback(window, on_move);
    glfwSetMouseButtonCallback(window, on_button);
    glfwSetScrollCallback(window, on_scroll);
    glfwSetKeyCallback(window, on_key);
    glfwSetCharCallback(window, on_character);
    glfwSetDropCallback(window, on_drop);
    glfwSetCursorEnterCallback(window, on_enter);
    glfwSetWindowFocusCallback(window, on_focus);
    glfwSetWindowRefreshCallback(window, on_refresh);
    glfwSetFramebufferSizeCallback(window, on_resize);
    glfwSetWindowContentScaleCallback(window, on_rescale);
    glfwSetWindowIconifyCallback(window, on_minimise);
    glfwSetWindowCloseCallback(window, on_close);
}

const Event *events_next(void) {
    if (events_are_waiting())
        return &events.items[events_taken++];
    for (size_t i = 0; i < events.count; i++)
        free(events.items[i].text);
    events.count = events_taken = 0;
    return NULL;
}
