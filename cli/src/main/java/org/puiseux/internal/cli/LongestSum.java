package org.puiseux.internal.cli;

import java.io.IOException;

/** Passes some JSON on, and finds the most terms in one of its strings. */
final class LongestSum implements Appendable {
    private final Appendable target;
    private int longest;
    private int spaces;

    LongestSum(Appendable target) {
        this.target = target;
    }

    int terms() {
        return longest;
    }

    @Override
    public Appendable append(CharSequence json) throws IOException {
        String text = json.toString();
        int count = spaces;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // Each sign between two terms has a space on either side, and a polynomial has no others.
            count += c == ' ' ? 1 : 0;
            if (c == '"') {
                longest = Math.max(longest, count / 2 + 1);
                count = 0;
            }
        }
        spaces = count;
        target.append(text);
        return this;
    }

    @Override
    public Appendable append(CharSequence json, int start, int end) throws IOException {
        return append(json.subSequence(start, end));
    }

    @Override
    public Appendable append(char c) throws IOException {
        return append(String.valueOf(c));
    }
}
