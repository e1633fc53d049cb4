package lending.config;

import java.util.ArrayList;
import java.util.List;
import lombok.Getter;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.stereotype.Component;

@Aspect
@Component
public class AuditTrail {
    @Getter private final List<String> entries = new ArrayList<>();

    @Around("@annotation(audited)")
    public Object record(ProceedingJoinPoint call, Audited audited) throws Throwable {
        entries.add(audited.value());
        return call.proceed();
    }
}
