package org.toroa.models.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.table.Spelling;

/** Reads an expression with R's precedence: ^ binds tightest and from the right, then a sign, * and /, + and −. */
// EvalEx reads -2^2 as 4 by default, and takes over 100 times as long as a Tape to work out a formula.
final class ExpressionParser {
    static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*");
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    /** This also bounds the depth of the recursion. */
    private static final int MOST_CHARACTERS = 500;

    private static final List<Operator> FUNCTIONS = List.of(
            Operator.EXP, Operator.LOG, Operator.SQRT, Operator.LOGIT, Operator.INVLOGIT, Operator.MIN, Operator.MAX);

    private final String text;
    private final Place place;
    private final List<Expression.Step> steps = new ArrayList<>();
    private int position;

    private ExpressionParser(String text, Place place) {
        this.text = text;
        this.place = place;
    }

    static Expression parse(String text, Place place) {
        if (text.length() > MOST_CHARACTERS) {
            throw BadInputException.of(
                    place,
                    Words.quote(text) + " is longer than " + MOST_CHARACTERS + " characters.",
                    "Give parts of it names of their own, as rates.");
        }
        ExpressionParser parser = new ExpressionParser(text, place);
        parser.sum();
        if (parser.more()) {
            throw parser.expected("+, -, *, / or ^");
        }
        return new Expression(List.copyOf(parser.steps));
    }

    private void sum() {
        product();
        while (next('+') || next('-')) {
            Operator operator = text.charAt(position++) == '+' ? Operator.ADD : Operator.SUBTRACT;
            product();
            steps.add(operator);
        }
    }

    private void product() {
        signed();
        while (next('*') || next('/')) {
            Operator operator = text.charAt(position++) == '*' ? Operator.MULTIPLY : Operator.DIVIDE;
            signed();
            steps.add(operator);
        }
    }

    private void signed() {
        if (take('-')) {
            signed();
            steps.add(Operator.NEGATE);
            return;
        }
        operand();
        if (take('^')) {
            signed();
            steps.add(Operator.POWER);
        }
    }

    private void operand() {
        if (take('(')) {
            sum();
            require(')');
            return;
        }
        String number = take(NUMBER);
        if (!number.isEmpty()) {
            steps.add(new Expression.Constant(Double.parseDouble(number)));
            return;
        }
        String name = take(NAME);
        if (name.isEmpty()) {
            throw expected("a number, a rate or (");
        }
        if (take('(')) {
            call(name);
        } else {
            steps.add(new Expression.Name(name));
        }
    }

    private void call(String name) {
        List<String> known = FUNCTIONS.stream().map(Spelling::of).toList();
        int index = known.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw BadInputException.of(
                    place,
                    Words.quote(text) + " calls " + Words.quote(name) + ", which is no function.",
                    "Write * before the bracket to multiply, or use " + Words.either(known) + ".");
        }
        Operator function = FUNCTIONS.get(index);
        sum();
        if (function.arguments == 2) {
            require(',');
            sum();
        }
        require(')');
        steps.add(function);
    }

    private boolean more() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position < text.length();
    }

    private boolean next(char symbol) {
        return more() && text.charAt(position) == symbol;
    }

    private boolean take(char symbol) {
        boolean found = next(symbol);
        position += found ? 1 : 0;
        return found;
    }

    private String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        position = matcher.end();
        return matcher.group();
    }

    private void require(char symbol) {
        if (!take(symbol)) {
            throw expected("\"" + symbol + "\"");
        }
    }

    private BadInputException expected(String what) {
        String where = more() ? "at " + Words.quote(text.substring(position)) : "at its end";
        return BadInputException.of(
                place,
                Words.quote(text) + " needs " + what + " " + where + ".",
                "Write it as arithmetic, such as 0.5 * f * (1 - Y).");
    }
}
