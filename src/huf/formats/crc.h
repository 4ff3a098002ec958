/* Computes the CRC-32 of gzip, ZIP and PNG, which the checked format uses too. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* Gives what zlib's crc32_z() does: the CRC of these bytes after those whose CRC is `crc`. */
uint32_t huf_crc(uint32_t crc, const uint8_t *bytes, size_t size);
