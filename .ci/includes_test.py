"""Tests the include checker on small made-up trees."""

import unittest

from includes import problems_in


def problems(*includes: str) -> list[str]:
    """Each argument is a file and the header that it includes."""
    sources: dict[str, str] = {}
    for source, header in map(str.split, includes):
        sources[source] = sources.get(source, "") + f"#include {header}\n"
    return problems_in(sources)


class IncludesTest(unittest.TestCase):
    def test_accepts_one_direction(self) -> None:
        found = problems(
            'app/gui/a.cpp "device/usb/b.h"',
            'app/gui/a.cpp "core/base/c.h"',
            'app/gui/a.cpp "a.moc"',
            'device/usb/b.h "core/base/c.h"',
            'core/base/c.h "core/base/d.h"',
            "core/base/c.h <vector>",
            "core/base/c.h <QString>",
            "core/base/c.h <zlib.h>",
        )
        self.assertEqual(found, [])

    def test_names_each_step_of_a_circle_once(self) -> None:
        [circle] = problems('core/a/a.h "core/b/b.h"', 'core/b/b.cpp "core/c/c.h"', 'core/c/c.cpp "core/a/a.h"')
        self.assertIn("core/a -> core/b -> core/c -> core/a", circle)
        self.assertIn("core/b/b.cpp:1: includes core/c/c.h", circle)

    def test_a_subfolder_is_a_separate_folder(self) -> None:
        [circle] = problems('core/a/a.h "core/a/sub/b.h"', 'core/a/sub/b.h "../a.h"')
        self.assertIn("core/a -> core/a/sub -> core/a", circle)

    def test_refuses_a_higher_or_neighbouring_layer(self) -> None:
        for include, message in [
            ('core/a/a.h "device/b/b.h"', "core may not depend on device"),
            ("device/b/b.h <app/cli/c.h>", "device may not depend on app/cli"),
            ('app/gui/d.h "app/cli/c.h"', "app/gui may not depend on app/cli"),
            ('app/cli/c.h "tests/support/e.h"', "app/cli may not depend on tests"),
        ]:
            [problem] = problems(include)
            self.assertIn(message, problem)

    def test_keeps_system_headers_in_their_places(self) -> None:
        for header in ["<unistd.h>", '"sys/stat.h"', "<csignal>", "<QDBusConnection>", "<libusb.h>"]:
            [problem] = problems(f"core/trace/a.cpp {header}")
            self.assertIn("is a system header", problem)
        allowed = ["core/platform/a_posix.cpp", "device/net/a.cpp", "device/usb/libusb_host.cpp", "tests/usb/a.cpp"]
        self.assertEqual(problems(*(f"{source} <unistd.h>" for source in allowed)), [])

    def test_ignores_an_include_in_a_string_or_comment(self) -> None:
        self.assertEqual(problems_in({"core/a/a.cpp": '"#include <stdint.h>\\n"\n// #include <unistd.h>\n'}), [])
