// Containers, layout and widgets. Call them during a frame, and all but the outermost containers inside
// a container. An id is never shown, and must be unique among its siblings.
#pragma once

#include "ui/ui.h"

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    UI_PANEL,    // fixed to the window by `x`, `y` and `pivot`; a size of 0 fits the content
    UI_SCROLL,   // scrolls its content; a size of 0 or less is what remains, less that much
    UI_POPUP,    // shown from ui_open_popup until a click elsewhere
    UI_DIALOG,   // like a popup, but centred, and blocks all else until ui_close_popup; not inside one
    UI_MENU,     // a drop-down list, whose closed form shows `label`
    UI_TOOLTIP,  // beside the pointer
    UI_SECTION,  // folds under the heading `label`
    UI_GROUP,    // one item for the layout, and a scope for ids
    UI_DISABLED, // greyed out
} UiContainerKind;

typedef struct {
    UiContainerKind kind;
    const char *id, *label;
    float x, y, width, height;
    float pivot[2];   // the point of the panel, from 0 to 1, that lies at x, y
    float padding[2]; // 0 is the theme's
    float opacity;    // of a panel's background
    bool floating;    // a panel with round corners, above the others
    bool passive;     // a panel that lets the pointer through
    bool folded;      // a section that starts closed
    bool follow;      // a scroll that stays at its end as it grows
} UiContainer;

// Whether the content is visible. If so, and only then, add it and call ui_end with the same kind.
bool ui_begin(const UiContainer *container);
void ui_end(UiContainerKind kind);
void ui_open_popup(const char *id);
void ui_close_popup(void); // from inside it

// Puts the next item beside the last, `x` from the container's left edge, or right after it for 0.
void ui_same_line(float x);
void ui_space(float width, float height);
void ui_separator(void);
// The width of the next field or menu. 0 or less is what remains, less that much.
void ui_next_width(float width);
// Where the next item goes, in the window, and the room that remains: x, y, width, height.
void ui_room(float room[4]);

typedef struct {
    UiFont font;
    const float *color; // NULL is the theme's
    float wrap;         // the width to wrap at: 0 is the container's, and less than 0 never wraps
    bool beside_field;  // lowers the text to the baseline of a field on the same line
} UiText;
void ui_text(const char *text, const UiText *style);

// These return true when clicked or changed.
bool ui_button(const char *label, float width);
bool ui_choice(const char *label, bool chosen);
bool ui_checkbox(const char *id, bool *value);
bool ui_color_picker(const char *id, float rgb[3]);
// Ctrl+click types a value, which may lie outside the range. `decimals` also rounds the value.
bool ui_slider(const char *id, float *value, float least, float most, int decimals, bool logarithmic);
// Up to four unbounded numbers, which change by `speed` for each point dragged.
bool ui_numbers(const char *id, float *values, int count, float speed, int decimals);
// An empty rectangle to draw in.
bool ui_area(const char *id, float width, float height);

typedef struct {
    const char *hint; // shown while the text is empty
    UiFont font;
    bool focus;   // takes the keyboard
    bool replace; // `text` wins over what is being typed
} UiInput;
// One line of text. True when Enter is pressed.
bool ui_input(const char *id, char *text, size_t capacity, const UiInput *options);

// About the last item.
bool ui_hovered(void);
bool ui_held(void);
bool ui_visible(void);

#ifdef __cplusplus
}
#endif
