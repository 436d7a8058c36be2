// The weights of a cubic B-spline on four texels in a row, at `f` of the way from the second to the third.
vec4 spline_weights(float f) {
    vec2 t = vec2(1.0 - f, f), outer = t * t * t / 6.0, inner = 2.0 / 3.0 + t * t * (0.5 * t - 1.0);
    return vec4(outer.x, inner.y, inner.x, outer.y);
}
