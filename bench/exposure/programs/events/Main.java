package events;

import com.google.common.eventbus.EventBus;
import com.google.common.eventbus.Subscribe;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.beanutils.BeanUtils;

public class Main {
    public static class Form {
        private String eMail = "none";
        private Integer age = 0;

        public String getEMail() { return eMail; }
        public void setEMail(String eMail) { this.eMail = eMail; }
        public Integer getAge() { return age; }
        public void setAge(Integer age) { this.age = age; }
    }

    static class Listener {
        @Subscribe
        void onCount(Integer count) { System.out.println("count " + count); }

        @Subscribe
        private void onForm(Form form) throws Exception { System.out.println(new TreeMap<>(BeanUtils.describe(form))); }
    }

    public static void main(String[] args) throws Exception {
        Map<String, Object> values = new HashMap<>();
        values.put("EMail", null);
        values.put("age", "4");
        Form form = new Form();
        BeanUtils.populate(form, values);
        EventBus bus = new EventBus();
        bus.register(new Listener());
        bus.post(2);
        bus.post(form);
    }
}
