package snapshots;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.CompatibleFieldSerializer;
import java.util.Arrays;

public class Main {
    static class Score {
        private Integer points = 1;
        private String _player = "ann";
        private Best best = new Best();

        Integer getPoints() { return points; }
        String getPlayer() { return _player; }
    }

    static class Best {
        Long time = 5L;
    }

    public static void main(String[] args) {
        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(false);
        kryo.setDefaultSerializer(CompatibleFieldSerializer.class);
        Output output = new Output(512);
        kryo.writeClassAndObject(output, new Score());
        System.out.println(Arrays.toString(output.toBytes()));
        Score copy = (Score) kryo.readClassAndObject(new Input(output.toBytes()));
        System.out.println(copy.getPoints() + copy.getPlayer() + copy.best.time);
    }
}
