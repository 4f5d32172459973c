from xml.etree.ElementTree import tostring

import pytest

from reportgen.calc.expression import PI, Symbol, Tex, absolute, clamp, degrees, number_tex, ratio, sqrt, tan
from reportgen.document.mathml import MathError, plain_text, to_mathml
from reportgen.text.messages import Message


def markup(tex):
    content = "".join(tostring(node, encoding="unicode") for node in to_mathml(tex))
    return content.replace(' mathvariant="normal"', " upright")


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"\num{1.234,50}", "<mn>1.234,50</mn>"),
        (r"-\num{35,0°}", "<mo>−</mo><mn>35,0°</mn>"),
        ("V_{Rd,c}", "<msub><mi>V</mi><mi upright>Rd,c</mi></msub>"),
        (r"\gamma_{G1}", "<msub><mi>γ</mi><mi upright>G1</mi></msub>"),
        (r"a_{\max}", "<msub><mi>a</mi><mi upright>max</mi></msub>"),
        ("k_0", "<msub><mi>k</mi><mn>0</mn></msub>"),
        (r"\sigma'_v", "<msubsup><mi>σ</mi><mi upright>v</mi><mo>′</mo></msubsup>"),
        ("T_C^*", "<msubsup><mi>T</mi><mi upright>C</mi><mo>*</mo></msubsup>"),
        (r"\Delta T", "<mi upright>Δ</mi><mi>T</mi>"),
        (r"\mathrm{min} \mathrm{e}", "<mi upright>min</mi><mi upright>e</mi>"),
        (r"\pm;\,", '<mo>±</mo><mo>;</mo><mspace width="0.167em" />'),
        (r"\text{kN/m³ <&>}", "<mtext>kN/m³\u00a0&lt;&amp;&gt;</mtext>"),
        (r"\left|a\right|", '<mfenced open="|" close="|"><mi>a</mi></mfenced>'),
        (r"\frac{a b}{\sqrt{c}}", "<mfrac><mrow><mi>a</mi><mi>b</mi></mrow><msqrt><mi>c</mi></msqrt></mfrac>"),
    ],
)
def test_normal_form(tex, expected):
    assert markup(tex) == expected


@pytest.mark.parametrize(
    "tex",
    ["", r"\unknown", r"\bar{x}", r"\sqrt[3]{x}", r"\mathbf{x}", r"\frac{a}", "a_", "{a", "a}", r"\left(a", "a & b"],
)
def test_anything_else_is_refused(tex):
    with pytest.raises(MathError, match="cannot typeset"):
        to_mathml(tex)


@pytest.mark.parametrize("percent", ["%", r"\%", r"\text{%}", r"\text{\%}"])
def test_a_percent_sign_does_not_start_a_comment(percent):
    assert plain_text(rf"\num{{5}}\,{percent} + x") == "5 % + x"


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"= -a - \left(-b\right)", "= −a − (−b)"),
        (r"\frac{a + b}{\frac{c}{d}}", "(a + b)/(c/d)"),
        (r"{\sigma'_v}^{\num{2}} \le T_C^*", "σ′_v^2 ≤ T_C*"),
    ],
)
def test_plain_text(tex, expected):
    assert plain_text(tex) == expected


def test_reads_what_expressions_print():
    angle = Symbol("phi", r"\varphi'", "°", 1, Message("angle"))
    rule = clamp(tan(degrees(45) - angle / 2) ** ratio(1, 3), -PI, sqrt(absolute(angle)))
    symbolic = rule.tex(lambda symbol: Tex(symbol.sign)).source
    substituted = rule.tex(lambda _: number_tex(-1234.5, 1)).source
    assert plain_text(symbolic) == "min(max((tan(45° − φ′/2))^(1/3); −π); √(|φ′|))"
    assert plain_text(substituted) == "min(max((tan(45° − (−1.234,5)/2))^(1/3); −π); √(|−1.234,5|))"
