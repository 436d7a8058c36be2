#include "ui/ui.h"

#include "ui/theme.h"

extern "C" {
#include "base/shared.h"
}

#include <algorithm>
#include <backends/imgui_impl_opengl3.h>
#include <cfloat>
#include <cmath>
#include <cstring>
#include <fstream>
#include <imgui.h>
#include <imgui_internal.h>
#include <string>
#include <vector>

static std::string font_files[UI_FONT_COUNT];
static float font_scale;
static bool in_frame;
static std::vector<void *> held_for_frame;

static const struct {
    const char *name;
    ImGuiKey key;
} KEYS[] = {
    {"tab", ImGuiKey_Tab},
    {"left", ImGuiKey_LeftArrow},
    {"right", ImGuiKey_RightArrow},
    {"up", ImGuiKey_UpArrow},
    {"down", ImGuiKey_DownArrow},
    {"home", ImGuiKey_Home},
    {"end", ImGuiKey_End},
    {"insert", ImGuiKey_Insert},
    {"delete", ImGuiKey_Delete},
    {"backspace", ImGuiKey_Backspace},
    {"space", ImGuiKey_Space},
    {"enter", ImGuiKey_Enter},
    {"escape", ImGuiKey_Escape},
    {"a", ImGuiKey_A},
    {"c", ImGuiKey_C},
    {"v", ImGuiKey_V},
    {"x", ImGuiKey_X},
    {"y", ImGuiKey_Y},
    {"z", ImGuiKey_Z},
};

// Glyphs are drawn for the screen's density, so that they stay sharp on every monitor.
static void load_fonts(float scale) {
    static const float points[UI_FONT_COUNT] = {15, 15, 14};
    // Latin, Greek, Cyrillic, punctuation, arrows and the minus sign.
    static const ImWchar ranges[] = {0x20,   0x17f,  0x370,  0x45f,  0x2010, 0x2026,
                                     0x2190, 0x2193, 0x2212, 0x2212, 0};
    ImGuiIO &io = ImGui::GetIO();
    ImGui_ImplOpenGL3_DestroyDeviceObjects();
    io.Fonts->Clear();
    for (int font = 0; font < UI_FONT_COUNT; font++) {
        ImFontConfig config;
        config.SizePixels = std::round(points[font] * scale);
        config.OversampleH = 2;
        if (font_files[font].empty())
            io.Fonts->AddFontDefault(&config);
        else
            io.Fonts->AddFontFromFileTTF(font_files[font].c_str(), config.SizePixels, &config, ranges);
    }
    io.FontGlobalScale = 1 / scale;
    font_scale = scale;
}

static bool is_font(const char *path) {
    char tag[4] = "";
    std::ifstream(path, std::ios::binary).read(tag, sizeof tag);
    for (const char *known : {"\0\1\0\0", "OTTO", "true", "ttcf"})
        if (std::memcmp(tag, known, sizeof tag) == 0)
            return true;
    return false;
}

bool ui_start(const char *const font_paths[UI_FONT_COUNT], Error *error) {
    if (ui_is_started() || !window_is_open())
        return fail(error, "the panel starts once, after the window has opened");
    for (int font = 0; font < UI_FONT_COUNT; font++)
        if (font_paths[font] && !is_font(font_paths[font]))
            return fail(error, "%s: not a TrueType or OpenType font", font_paths[font]);
    ImGui::CreateContext();
    if (!ImGui_ImplOpenGL3_Init("#version 410 core")) {
        ImGui::DestroyContext();
        return fail(error, "the panel cannot reach OpenGL. Install it: apt-get install libgl1");
    }
    ImGuiIO &io = ImGui::GetIO();
    io.IniFilename = io.LogFilename = nullptr;
    // Frames come only with events, so nothing may depend on time: the system repeats keys for us.
    io.ConfigInputTextCursorBlink = false;
    io.KeyRepeatDelay = 1e9f;
    io.GetClipboardTextFn = [](void *) { return window_clipboard(); };
    io.SetClipboardTextFn = [](void *, const char *text) { window_set_clipboard(text); };
    for (const auto &entry : KEYS)
        io.KeyMap[entry.key] = entry.key;
    for (int font = 0; font < UI_FONT_COUNT; font++)
        font_files[font] = font_paths[font] ? font_paths[font] : "";
    theme_apply();
    return true;
}

bool ui_is_started(void) {
    return ImGui::GetCurrentContext() != nullptr;
}

static void feed_key(ImGuiIO &io, const Event *event) {
    for (const auto &entry : KEYS)
        if (std::strcmp(entry.name, event->text) == 0)
            io.KeysDown[entry.key] = event->down;
}

void ui_feed(const Event *event) {
    ImGuiIO &io = ImGui::GetIO();
    float scale = std::max(font_scale, 1.0f);
    if (event->kind == EVENT_BUTTON || event->kind == EVENT_KEY) {
        io.KeyCtrl = event->control;
        io.KeyShift = event->shift;
        io.KeyAlt = event->alt;
    }
    switch (event->kind) {
    case EVENT_MOVE: io.MousePos = ImVec2(event->x / scale, event->y / scale); break;
    case EVENT_BUTTON: io.MouseDown[std::clamp(event->button, 1, 3) - 1] = event->down; break;
    case EVENT_SCROLL: io.MouseWheel += event->y; break;
    case EVENT_KEY: feed_key(io, event); break;
    case EVENT_TEXT: io.AddInputCharactersUTF8(event->text); break;
    case EVENT_LEAVE:
        if (!ImGui::IsAnyMouseDown())
            io.MousePos = ImVec2(-FLT_MAX, -FLT_MAX);
        break;
    default: break;
    }
}

void ui_begin_frame(int width, int height, float scale, float seconds) {
    if (scale != font_scale)
        load_fonts(scale);
    ImGuiIO &io = ImGui::GetIO();
    io.DisplaySize = ImVec2(width / scale, height / scale);
    // The backend truncates the product to get its viewport, which must not lose a pixel to rounding.
    io.DisplayFramebufferScale = ImVec2(scale * 1.00001f, scale * 1.00001f);
    io.DeltaTime = std::max(seconds, 1e-4f);
    ImGui_ImplOpenGL3_NewFrame();
    ImGui::NewFrame();
    // Version 1.86 leaves this 0, and divides by it for a corner whose radius is all but zero.
    ImGui::GetDrawListSharedData()->CircleSegmentCounts[0] = IM_DRAWLIST_CIRCLE_AUTO_SEGMENT_MIN;
    in_frame = true;
}

bool ui_in_frame(void) {
    return in_frame;
}

void ui_hold_for_frame(void *shared) {
    held_for_frame.push_back(shared_retain(shared));
}

void ui_end_frame(bool draw) {
    in_frame = false;
    ImGui::Render();
    if (draw)
        ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    for (void *shared : held_for_frame)
        shared_release(shared);
    held_for_frame.clear();
}

UiClaims ui_claims(void) {
    const ImGuiIO &io = ImGui::GetIO();
    return {io.WantCaptureMouse, io.WantTextInput, ImGui::IsAnyItemActive(),
            ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)};
}
