#include "platform/window.h"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <locale.h>
#include <math.h>

static GLFWwindow *window;

static void fit_to_monitor(void) {
    GLFWmonitor *monitor = glfwGetPrimaryMonitor();
    if (!monitor)
        return;
    int width, height, room_width, room_height;
    glfwGetWindowSize(window, &width, &height);
    glfwGetMonitorWorkarea(monitor, NULL, NULL, &room_width, &room_height);
    if (room_width > 0 && room_height > 0 && (width > room_width || height > room_height))
        glfwSetWindowSize(window, (int)fmin(width, room_width), (int)fmin(height, room_height));
}

static const char *last_failure(void) {
    const char *description = NULL;
    glfwGetError(&description);
    return description ? description : "no cause given";
}

GlLoader window_open(const char *title, int width, int height, bool fit, Error *error) {
    if (window) {
        fail(error, "the window is open already");
        return NULL;
    }
    if (width < 1 || height < 1) {
        fail(error, "a window of %dx%d is not possible", width, height);
        return NULL;
    }
    bool started = glfwInit();
    // GLFW takes the user's locale for its input method. It would change letter case and spaces in our
    // readers.
    setlocale(LC_CTYPE, "C");
    if (!started) {
        fail(error, "there is no display to open a window on (%s)", last_failure());
        return NULL;
    }
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 1);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, fit);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "Moonglade");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "moonglade");
#ifdef GLFW_WAYLAND_APP_ID // from GLFW 3.4; a compositor finds the desktop entry and its icon by it
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, "moonglade");
#endif
    window = glfwCreateWindow(width, height, title, NULL, NULL);
    if (!window) {
        fail(error,
             "the display offers no OpenGL 4.1 (%s). Install your graphics card's driver, or Mesa's "
             "software renderer: apt-get install libglx-mesa0 libgl1-mesa-dri",
             last_failure());
        glfwTerminate();
        return NULL;
    }
    if (fit)
        fit_to_monitor();
    events_listen(window);
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    return glfwGetProcAddress;
}

bool window_is_open(void) {
    return window != NULL;
}

void window_wait(double seconds) {
    if (seconds == 0 || events_are_waiting())
        glfwPollEvents();
    else if (seconds < 0)
        glfwWaitEvents();
    else
        glfwWaitEventsTimeout(seconds);
}

void window_wake(void) {
    if (window)
        glfwPostEmptyEvent();
}

void window_size(int *width, int *height, float *scale) {
    glfwGetFramebufferSize(window, width, height);
    if (glfwGetWindowAttrib(window, GLFW_ICONIFIED))
        *width = *height = 0;
    glfwGetWindowContentScale(window, scale, NULL);
    *scale = fmaxf(*scale, 1);
}

void window_present(void) {
    glfwSwapBuffers(window);
}

void window_set_title(const char *title) {
    glfwSetWindowTitle(window, title);
}

const char *window_clipboard(void) {
    const char *text = glfwGetClipboardString(window);
    return text ? text : "";
}

void window_set_clipboard(const char *text) {
    glfwSetClipboardString(window, text);
}
