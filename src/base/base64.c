#include "base/base64.h"

#include <stdint.h>
#include <string.h>

size_t base64_room(size_t size) {
    return size / 4 * 3 + 3;
}

bool base64_decode(const char *text, size_t size, char *bytes, size_t *length) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    uint8_t values[256] = {0}; // a digit's value plus one
    for (uint8_t i = 0; i < 64; i++)
        values[(uint8_t)digits[i]] = i + 1;
    uint32_t bits = 0, bit_count = 0;
    size_t written = 0;
    for (size_t i = 0; i < size; i++) {
        uint32_t value = values[(uint8_t)text[i]];
        if (value == 0 && !strchr("= \t\r\n", text[i]))
            return false;
        if (value == 0)
            continue;
        bits = bits << 6U | (value - 1);
        bit_count += 6;
        if (bit_count >= 8) {
            bit_count -= 8;
            bytes[written++] = (char)(bits >> bit_count);
        }
    }
    *length = written;
    return true;
}
