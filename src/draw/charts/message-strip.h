/* A message strip shows a message in rows, with a cell for each symbol. If there is no room for all
 * the rows, it shows those around the current step. */
#pragma once

#include "code/message/message.h"
#include "draw/canvas/canvas.h"

#define CODED_ROW_HEIGHT 38.0 /* of a row that has both symbols and bits, at scale 1 */

typedef enum {
    STRIP_TEXT,     /* the symbols alone */
    STRIP_ENCODING, /* the symbols, and under them their codes so far */
    STRIP_DECODING, /* the bits with no gap, and under them their symbols so far */
} StripMode;

typedef struct {
    const Message *message;
    StripMode mode;
    uint32_t step; /* how many symbols are encoded, or bits decoded */

    bool marks_step;      /* the last of those is highlighted */
    const Symbol *marked; /* so is this symbol wherever it stands, unless it is NULL */
    const Message *sent;  /* the message before any bit was flipped, or NULL */
} StripContent;

typedef struct {
    StripContent content;
    GArray *cells; /* those that show, at scale 1 */
    double bit_width;
    bool has_hidden_rows[2]; /* before and after those */
    double scale;
    Point size; /* at that scale; it is as wide as its room */
} MessageStrip;

/* Takes the largest scale within the two bounds at which all the rows fit. It goes below them only
 * for a cell that is wider than the room.  */
MessageStrip *message_strip_new(StripContent content, Typesetter *typesetter, Point room,
                                double min_scale, double max_scale);
void message_strip_free(MessageStrip *strip);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MessageStrip, message_strip_free)

/* `landing` goes from 0 to 1 as the newest code or symbol comes into its place. */
void message_strip_paint(const Canvas *canvas, const MessageStrip *strip, Point corner,
                         double landing);

/* Returns what is under a point, which is measured from the strip's corner: a bit in decoding, and
 * otherwise a symbol, by its place in the message. Returns HUF_NONE if there is nothing. */
uint32_t message_strip_hit(const MessageStrip *strip, Point point);
