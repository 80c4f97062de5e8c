package org.toroa.projection.report;

import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;

/** HTML under construction. A template is trusted; each value put into it is escaped. */
final class Markup {
    private final StringBuilder text = new StringBuilder();

    /** Of text that is known to be safe as it is. */
    static Markup trusted(String html) {
        Markup markup = new Markup();
        markup.text.append(html);
        return markup;
    }

    /** Takes a template for {@link String#format}. */
    Markup add(String template, Object... values) {
        Object[] safe = values.clone();
        for (int i = 0; i < safe.length; i++) {
            if (!(safe[i] instanceof Number || safe[i] instanceof Markup)) {
                safe[i] = StringEscapeUtils.escapeXml10(safe[i].toString());
            }
        }
        text.append(String.format(Locale.ROOT, template, safe)).append('\n');
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
