"""Decimal text for integers of any length.

Python limits the digits that str and int convert, and before 3.12 both take quadratic time.
Halving a number until its parts are short avoids the limit and the time.
"""

from __future__ import annotations

import functools

# No interpreter's limit can be set below 640 digits.
SHORT_DIGITS = 600
SHORT_BITS = 1900


def to_text(value: int) -> str:
    """Return str(value)."""
    if value.bit_length() <= SHORT_BITS:
        return str(value)
    import decimal  # noqa: PLC0415 (it is slow to import, and seldom needed)

    # Decimals multiply quickly at any length, and become text in linear time.
    exact = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, clamp=0, traps=[decimal.Inexact])

    @functools.cache
    def power_of_two(exponent: int) -> decimal.Decimal:
        return exact.power(2, exponent)

    def convert(part: int, bits: int) -> decimal.Decimal:
        if bits <= SHORT_BITS:
            return decimal.Decimal(part)
        half = bits // 2
        high = convert(part >> half, bits - half)
        low = convert(part & ((1 << half) - 1), half)
        return exact.fma(high, power_of_two(half), low)

    return str(convert(value, value.bit_length()))


def from_text(text: str) -> int:
    """Return int(text)."""
    if len(text) <= SHORT_DIGITS:
        return int(text)
    if text.startswith("-"):
        return -from_text(text[1:])

    @functools.cache
    def power_of_five(exponent: int) -> int:
        power: int = 5**exponent
        return power

    def convert(digits: str) -> int:
        if len(digits) <= SHORT_DIGITS:
            return int(digits)
        half = len(digits) // 2
        # Of 10^half, the factor 2^half is only a shift.
        return (convert(digits[:-half]) * power_of_five(half) << half) + convert(digits[-half:])

    return convert(text)
