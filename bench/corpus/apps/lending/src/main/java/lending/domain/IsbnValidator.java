package lending.domain;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;

public class IsbnValidator implements ConstraintValidator<Isbn, String> {
    @Override
    public boolean isValid(String text, ConstraintValidatorContext context) {
        return String.valueOf(text).matches("\\d{3}-\\d+");
    }
}
