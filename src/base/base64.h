// Base64, as in RFC 4648.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// The most bytes that a text of this size can stand for.
size_t base64_room(size_t size);

// Writes the bytes and their number. Padding and white space are passed over; false for any other stranger.
bool base64_decode(const char *text, size_t size, char *bytes, size_t *length);
