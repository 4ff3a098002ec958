/* In glibc, newlocale() loses its copy of LOCPATH. A suppression would have LeakSanitizer read the
 * debugging data of every library at each exit, so the tests preload this instead. */
#include <dlfcn.h>
#include <locale.h>

void __lsan_disable(void) __attribute__((weak));
void __lsan_enable(void) __attribute__((weak));
const char *__asan_default_options(void);

/* AddressSanitizer wants to come first, in case another library has a malloc(). */
const char *__asan_default_options(void)
{
    return "verify_asan_link_order=0";
}

locale_t newlocale(int category_mask, const char *locale, locale_t base)
{
    locale_t (*real)(int, const char *, locale_t) = dlsym(RTLD_NEXT, "newlocale");

    if (!__lsan_disable)
        return real(category_mask, locale, base);
    __lsan_disable();
    locale_t unwatched = real(category_mask, locale, base);
    __lsan_enable();
    if (!unwatched)
        return unwatched;

    /* The copy is watched, so a locale that is never freed is still reported. */
    locale_t copy = duplocale(unwatched);
    freelocale(unwatched);
    return copy;
}
