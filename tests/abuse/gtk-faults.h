/* The monkey's speed brings out faults that lie in GTK itself. This module steps round each of
 * them, so that a failure is always Ramure's. */
#pragma once

void ignore_gtks_own_messages(void);
