package greenhouse;

import dagger.BindsInstance;
import dagger.Component;
import javax.inject.Named;
import javax.inject.Singleton;

@Singleton
@Component(modules = {SensorModule.class, NameModule.class})
public interface Greenhouse {
    @Component.Factory
    interface Factory {
        Greenhouse create(@BindsInstance int zone);
    }

    @Named("crop")
    String getCrop();

    Controller controller();

    void inject(Display display);

    static Greenhouse open(int zone) {
        return DaggerGreenhouse.factory().create(zone);
    }
}
