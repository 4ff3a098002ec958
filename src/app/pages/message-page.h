/* The Message page: a message is encoded with the code on screen, a symbol at a step, and decoded a
 * bit at a step. */
#pragma once

#include "app/pages/page.h"

#define RAMURE_TYPE_MESSAGE_PAGE (ramure_message_page_get_type())
G_DECLARE_FINAL_TYPE(RamureMessagePage, ramure_message_page, RAMURE, MESSAGE_PAGE, RamurePage)
