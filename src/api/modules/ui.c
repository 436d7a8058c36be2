// Frames, input and containers of the panel. See ui/ui.h and ui/widgets.h.
#include "api/device.h"
#include "api/panel.h"
#include "ui/widgets.h"

// start { text, strong, code }: paths of the system's fonts
static int start(lua_State *L) {
    api_need_device(L);
    luaL_checktype(L, 1, LUA_TTABLE);
    const char *paths[UI_FONT_COUNT];
    for (int font = 0; font < UI_FONT_COUNT; font++)
        paths[font] = api_string_field(L, 1, API_FONT_NAMES[font], NULL);
    Error error;
    return ui_start(paths, &error) ? 0 : api_raise(L, &error);
}

static void check_between_frames(lua_State *L) {
    if (!ui_is_started() || ui_in_frame())
        luaL_error(L, "the panel has not started, or is within a frame");
}

// feed(event), as core.window gives them
static int feed(lua_State *L) {
    check_between_frames(L);
    luaL_checktype(L, 1, LUA_TTABLE);
    ui_feed(&(Event){.kind = api_option_field(L, 1, "kind", EVENT_NAMES),
                     .x = api_tame_field(L, 1, "x", 0),
                     .y = api_tame_field(L, 1, "y", 0),
                     .button = api_integer_field(L, 1, "button", 1),
                     .down = api_boolean_field(L, 1, "down", false),
                     .control = api_boolean_field(L, 1, "control", false),
                     .shift = api_boolean_field(L, 1, "shift", false),
                     .alt = api_boolean_field(L, 1, "alt", false),
                     .text = (char *)api_string_field(L, 1, "text", "")});
    return 0;
}

// frame(seconds, body): lays one frame out with body(), and paints it if that returns true
static int frame(lua_State *L) {
    check_between_frames(L);
    float seconds = api_tame(luaL_checknumber(L, 1)), scale;
    lua_settop(L, 2);
    int width, height;
    window_size(&width, &height, &scale);
    ui_begin_frame(width, height, scale, seconds);
    int status = lua_pcall(L, 0, 1, 0);
    ui_end_frame(status == LUA_OK && lua_toboolean(L, -1));
    return status == LUA_OK ? 0 : lua_error(L);
}

// claims() -> pointer, typing, active, popup
static int claims(lua_State *L) {
    UiClaims claimed = ui_is_started() ? ui_claims() : (UiClaims){0};
    lua_pushboolean(L, claimed.pointer);
    lua_pushboolean(L, claimed.typing);
    lua_pushboolean(L, claimed.active);
    lua_pushboolean(L, claimed.popup);
    return 4;
}

static void read_container(lua_State *L, int table, UiContainer *container) {
    container->label = api_tame_text_field(L, table, "label", container->id);
    container->x = api_tame_field(L, table, "x", 0);
    container->y = api_tame_field(L, table, "y", 0);
    container->width = api_tame_field(L, table, "width", 0);
    container->height = api_tame_field(L, table, "height", 0);
    container->opacity = api_tame_field(L, table, "opacity", 1);
    container->floating = api_boolean_field(L, table, "floating", false);
    container->passive = api_boolean_field(L, table, "passive", false);
    container->folded = api_boolean_field(L, table, "folded", false);
    container->follow = api_boolean_field(L, table, "follow", false);
    api_tame_floats_field(L, table, "pivot", container->pivot, 2);
    api_tame_floats_field(L, table, "padding", container->padding, 2);
}

// panel(id, options?, body) -> whether body() ran; and so for each kind of container.
// The container is closed even if the body raises, since Dear ImGui aborts on one left open.
static int contain(lua_State *L) {
    UiContainer container = {
        .kind = (UiContainerKind)lua_tointeger(L, lua_upvalueindex(1)), .id = api_widget_id(L), .opacity = 1};
    container.label = container.id;
    int body = lua_gettop(L);
    luaL_checktype(L, body, LUA_TFUNCTION);
    if (lua_istable(L, 2))
        read_container(L, 2, &container);
    lua_pushvalue(L, body);
    bool visible = ui_begin(&container);
    if (visible) {
        int status = lua_pcall(L, 0, 0, 0);
        ui_end(container.kind);
        if (status != LUA_OK)
            return lua_error(L);
    }
    lua_pushboolean(L, visible);
    return 1;
}

// open_popup(id): shows the popup or dialog of that id in the same container
static int open_popup(lua_State *L) {
    ui_open_popup(api_widget_id(L));
    return 0;
}

// close_popup()
static int close_popup(lua_State *L) {
    api_check_frame(L);
    ui_close_popup();
    return 0;
}

int api_open_ui(lua_State *L) {
    static const luaL_Reg functions[] = {{"start", start},
                                         {"feed", feed},
                                         {"claims", claims},
                                         {"open_popup", open_popup},
                                         {"close_popup", close_popup},
                                         {NULL, NULL}};
    static const char *const containers[] = {
        [UI_PANEL] = "panel",     [UI_SCROLL] = "scroll", [UI_POPUP] = "popup",
        [UI_DIALOG] = "dialog",   [UI_MENU] = "menu",     [UI_TOOLTIP] = "tooltip",
        [UI_SECTION] = "section", [UI_GROUP] = "group",   [UI_DISABLED] = "disabled"};
    api_new_library(L, functions);
    // These call back into Lua.
    lua_pushcfunction(L, frame);
    lua_setfield(L, -2, "frame");
    for (int kind = UI_PANEL; kind <= UI_DISABLED; kind++) {
        lua_pushinteger(L, kind);
        lua_pushcclosure(L, contain, 1);
        lua_setfield(L, -2, containers[kind]);
    }
    return 1;
}
