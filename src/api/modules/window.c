// The window and its events. See platform/window.h.
#include "platform/window.h"
#include "api/device.h"

#include <math.h>
#include <string.h>

// X11 ends the program that asks for much more.
enum { LARGEST_SIDE = 32767, LONGEST_TITLE = 4096 };

static const double LONGEST_WAIT = 1e6;

static void check_open(lua_State *L) {
    if (!window_is_open())
        luaL_error(L, "the window is not open");
}

static const char *checked_title(lua_State *L, const char *title) {
    luaL_argcheck(L, strlen(title) <= LONGEST_TITLE, 1, "the title is too long");
    return title;
}

// open { title, width, height, fit } -> a loader for gpu.start; or nil, cause
static int open_window(lua_State *L) {
    api_check_context(L, true);
    luaL_checktype(L, 1, LUA_TTABLE);
    const char *title = checked_title(L, api_string_field(L, 1, "title", ""));
    int width = api_integer_field(L, 1, "width", 640), height = api_integer_field(L, 1, "height", 360);
    luaL_argcheck(L, width <= LARGEST_SIDE && height <= LARGEST_SIDE, 1, "no window can be that large");
    Error error;
    return api_push_loader(
        L, window_open(title, width, height, api_boolean_field(L, 1, "fit", false), &error), &error);
}

static void push_event(lua_State *L, const Event *event) {
    lua_createtable(L, 0, 10);
    api_set_string(L, "kind", EVENT_NAMES[event->kind]);
    api_set_number(L, "x", event->x);
    api_set_number(L, "y", event->y);
    api_set_integer(L, "button", event->button);
    api_set_string(L, "text", event->text);
    api_set_boolean(L, "down", event->down);
    api_set_boolean(L, "repeated", event->repeated);
    api_set_boolean(L, "control", event->control);
    api_set_boolean(L, "shift", event->shift);
    api_set_boolean(L, "alt", event->alt);
}

// wait(seconds?) -> the events that arrived, as tables with the fields of Event. With nil it has no limit.
static int wait_for_events(lua_State *L) {
    check_open(L);
    window_wait(lua_isnoneornil(L, 1) ? -1 : fmin(fmax(luaL_checknumber(L, 1), 0), LONGEST_WAIT));
    lua_newtable(L);
    const Event *event;
    for (int i = 1; (event = events_next()); i++) {
        push_event(L, event);
        lua_rawseti(L, -2, i);
    }
    return 1;
}

// size() -> width, height, scale
static int size(lua_State *L) {
    check_open(L);
    int width, height;
    float scale;
    window_size(&width, &height, &scale);
    lua_pushinteger(L, width);
    lua_pushinteger(L, height);
    lua_pushnumber(L, scale);
    return 3;
}

// present()
static int present(lua_State *L) {
    check_open(L);
    window_present();
    return 0;
}

// set_title(text)
static int set_title(lua_State *L) {
    check_open(L);
    window_set_title(checked_title(L, luaL_checkstring(L, 1)));
    return 0;
}

int api_open_window(lua_State *L) {
    static const luaL_Reg functions[] = {{"open", open_window}, {"wait", wait_for_events}, {"size", size},
                                         {"present", present},  {"set_title", set_title},  {NULL, NULL}};
    api_new_library(L, functions);
    return 1;
}
