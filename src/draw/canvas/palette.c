#include "draw/canvas/palette.h"

static const Palette light_palette = {
    .background = 0xFFFFFF,
    .text = 0x241F31,
    .faint_text = 0x5E5C64,
    .grid = 0xE6E4E2,
    .outline = 0x8A8890,
    .bit = {0x1A5FB4, 0xB5400A, 0x17703F, 0x813D9C},
    .leaf = 0xE6F0FC,
    .leaf_outline = 0x3D5A80,
    .inner = 0xFFFFFF,
    .triangle = 0xECEAE8,
    .bar = 0x4A90E2,
    .highlight = 0xF8D73E,
    .on_highlight = 0x241F31,
    .soft_highlight = 0xFCEFA8,
    .path_highlight = 0xFAE26B,
    .fault = 0xC01C28,
    .line_width = 1,
};

static const Palette dark_palette = {
    .background = 0x202024,
    .text = 0xF6F5F4,
    .faint_text = 0xBDBBC2,
    .grid = 0x444449,
    .outline = 0x8A8890,
    .bit = {0x84B9F7, 0xFFA85C, 0x7FDDA0, 0xDCA5E8},
    .leaf = 0x27394F,
    .leaf_outline = 0x8FB3DE,
    .inner = 0x2B2B30,
    .triangle = 0x47474D,
    .bar = 0x5A9BE6,
    .highlight = 0xF8D73E,
    .on_highlight = 0x241F31,
    .soft_highlight = 0x52471A,
    .path_highlight = 0x75631A,
    .fault = 0xFF7B72,
    .is_dark = true,
    .line_width = 1,
};

const Palette *palette_for(bool dark)
{
    return dark ? &dark_palette : &light_palette;
}

Palette palette_for_projector(bool dark)
{
    Palette palette = *palette_for(dark);

    palette.background = dark ? 0x000000 : 0xFFFFFF;
    palette.text = dark ? 0xFFFFFF : 0x000000;
    palette.faint_text = dark ? 0xE8E6EC : 0x2B2930;
    palette.outline = dark ? 0xC8C6CE : 0x3D3B44;
    palette.leaf_outline = dark ? 0xC5DBF5 : 0x12305A;
    palette.line_width = 1.6;
    return palette;
}
